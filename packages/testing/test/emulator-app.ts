import { createHash } from "node:crypto";
import { startEmulator } from "@native-oauth/testing";
import { exportJWK, generateKeyPair, SignJWT } from "jose";
import { onTestFinished } from "vitest";

export const AUTH = "https://www.googleapis.com/auth/";
export const REDIRECT = "http://127.0.0.1:4711/callback";
// The pair of https://www.rfc-editor.org/rfc/rfc7636#appendix-B.
export const VERIFIER = "dBjftJeZ4CVP-mB92K27uhbUJU1p1r_wW1gFWFOEjXk";
const CHALLENGE = "E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM";

export const sha256 = (text) => createHash("sha256").update(text).digest();

const parameters = (fields) =>
  new URLSearchParams(Object.entries(fields).filter(([, value]) => value !== undefined));

/** A strict emulator that closes with the test, and an app that uses its ready client. */
export async function setUp(options = {}) {
  const emulator = await startEmulator({ strict: true, ...options });
  onTestFinished(() => emulator.close());
  return { emulator, app: appFor(emulator, emulator.client) };
}

/** Google's requests in plain fetch. A field that is set to undefined is left out. */
export function appFor(emulator, client, redirect_uri = REDIRECT) {
  const app = {
    async send(path, init = {}) {
      const response = await fetch(new URL(path, emulator.origin), { redirect: "manual", ...init });
      const text = await response.text();
      const isJson = response.headers.get("content-type")?.includes("json");
      return {
        status: response.status,
        headers: response.headers,
        text,
        ...(isJson && { body: JSON.parse(text) }),
      };
    },
    post(path, fields, headers = {}) {
      const body = parameters({ client_id: client.id, client_secret: client.secret, ...fields });
      return app.send(path, { method: "POST", body, headers });
    },
    url: (fields = {}) =>
      `${emulator.origin}/o/oauth2/v2/auth?${parameters({
        client_id: client.id,
        redirect_uri,
        response_type: "code",
        scope: `${AUTH}drive.file`,
        code_challenge: CHALLENGE,
        code_challenge_method: "S256",
        ...fields,
      })}`,
    code: async (fields = {}, choice = {}) =>
      new URL(await emulator.consent(app.url(fields), choice)).searchParams.get("code"),
    exchange(code, fields = {}, headers = {}) {
      const form = {
        grant_type: "authorization_code",
        code,
        code_verifier: VERIFIER,
        redirect_uri,
      };
      return app.post("/token", { ...form, ...fields }, headers);
    },
    signIn: async (fields = {}, choice = {}) =>
      (await app.exchange(await app.code(fields, choice))).body,
    refresh: (refresh_token, headers = {}) =>
      app.post("/token", { grant_type: "refresh_token", refresh_token }, headers),
    api: (token, path = "/drive/v3/files", { headers = {}, ...init } = {}) =>
      app.send(path, { ...init, headers: { authorization: `Bearer ${token}`, ...headers } }),
    /** Submits a consent page as a browser would. */
    submit(page, fields) {
      const id = /name="page" value="([^"]+)"/.exec(page.text)[1];
      return app.post("/signin/oauth/consent", { page: id, decision: "allow", ...fields });
    },
  };
  return app;
}

/** A reply as "400 invalid_grant", or "200". */
export const outcome = ({ status, body }) =>
  [status, body?.error?.status ?? body?.error].filter(Boolean).join(" ");

/** Makes DPoP headers with one new key. */
export async function prover(emulator) {
  const { privateKey, publicKey } = await generateKeyPair("ES256");
  const header = { alg: "ES256", typ: "dpop+jwt", jwk: await exportJWK(publicKey) };
  return async (claims = {}) => {
    const iat = Math.floor(Date.now() / 1000);
    const all = {
      htm: "POST",
      htu: `${emulator.origin}/token`,
      jti: crypto.randomUUID(),
      iat,
      ...claims,
    };
    return { dpop: await new SignJWT(all).setProtectedHeader(header).sign(privateKey) };
  };
}

export async function provenExchange(app, prove, claims = {}, fields = {}) {
  const code = await app.code(fields);
  return app.exchange(
    code,
    {},
    await prove({ jti: sha256(code).toString("base64url"), ...claims }),
  );
}
