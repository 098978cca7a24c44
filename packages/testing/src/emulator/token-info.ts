// What Google tells anyone who holds a token about that token.
import { createLocalJWKSet, jwtVerify } from "jose";
import { bearerToken, type Call, json, type Reply } from "./http.js";
import { userClaims } from "./identity.js";
import type { State } from "./state.js";

type Info = Record<string, unknown>;

/** `/tokeninfo` and its v3 path, in which every value is a string. */
export async function tokenInfo(state: State, call: Call): Promise<Reply> {
  const info = await readInfo(state, call);
  if (!info) return invalidValue();
  const entries = Object.entries(info).filter(([, value]) => value !== undefined);
  return json(Object.fromEntries(entries.map(([name, value]) => [name, String(value)])));
}

/** The v1 and v2 paths, which have other names for the same facts. */
export async function oldTokenInfo(state: State, call: Call): Promise<Reply> {
  const info = await readInfo(state, call);
  if (!info) return invalidValue();
  return json({
    issued_to: info.azp,
    audience: info.aud,
    user_id: info.sub,
    scope: info.scope,
    expires_in: Number(info.exp) - state.clock.timestamp(),
    email: info.email,
    verified_email: info.email_verified,
    access_type: info.access_type,
  });
}

async function readInfo(state: State, call: Call): Promise<Info | undefined> {
  const parameter = (name: string): string | null =>
    call.form.get(name) ?? call.url.searchParams.get(name);
  const idToken = parameter("id_token");
  if (idToken) return idTokenInfo(state, idToken);
  return accessTokenInfo(state, call, parameter("access_token") ?? bearerToken(call) ?? "");
}

function accessTokenInfo(state: State, call: Call, token: string): Info | undefined {
  const grant = state.grants.byAccessToken(token);
  if (!grant) return undefined;
  const { sub, email, email_verified } = userClaims(state, call, grant);
  const seconds = state.grants.secondsLeft(token);
  return {
    azp: grant.client.id,
    aud: grant.client.id,
    sub: grant.scopes.includes("openid") ? sub : undefined,
    scope: grant.scopes.join(" "),
    exp: state.clock.timestamp() + seconds,
    expires_in: seconds,
    email,
    email_verified,
    access_type: grant.refreshToken ? "offline" : "online",
  };
}

async function idTokenInfo({ keys, clock }: State, token: string): Promise<Info | undefined> {
  const keySet = createLocalJWKSet({ keys: await keys.published() });
  return jwtVerify(token, keySet, { currentDate: clock.date(), requiredClaims: ["exp"] }).then(
    ({ payload, protectedHeader }) => ({ ...payload, ...protectedHeader }),
    () => undefined,
  );
}

// Google's recorded reply has no `error`.
function invalidValue(): Reply {
  return json({ error_description: "Invalid Value" }, 400);
}
