// Microsoft Entra and two of its APIs, on loopback. Written from Microsoft's documentation and
// msal's source. When Entra says AADSTS28003, 90009 and 9002326 is known only from users' reports.
import { createHash, randomUUID } from "node:crypto";
import { onTestFinished } from "vitest";
import { serve } from "../support/serve.js";

export const LOGIN = "https://login.microsoftonline.com";
export const GRAPH = "https://graph.microsoft.com";
export const OUTLOOK = "https://outlook.office.com";
export const AZURE = "https://management.azure.com";
export const TENANT = "aaaabbbb-0000-cccc-1111-dddd2222eeee";
export const CLIENT_ID = "00001111-aaaa-2222-bbbb-3333cccc4444";
/** The app is an API too. */
export const OWN_API = `api://${CLIENT_ID}`;
export const NATIVE_CLIENT = `${LOGIN}/common/oauth2/nativeclient`;
export const MFA_CLAIMS = '{"access_token":{"capolids":{"essential":true,"values":["policy-1"]}}}';

const SIGN_IN_SCOPES = ["openid", "profile", "email", "offline_access"];
const MAIL = ["IMAP.AccessAsUser.All", "POP.AccessAsUser.All", "SMTP.Send"];
/** Graph has permissions with the mail protocols' names, but mail servers refuse its tokens. */
const PERMISSIONS = {
  [GRAPH]: ["User.Read", "Mail.Read", "Mail.Send", "Calendars.Read", ...MAIL],
  [OUTLOOK]: MAIL,
  [AZURE]: ["user_impersonation"],
  [OWN_API]: ["access_as_user"],
};

class Refusal {
  constructor(error, number, text, more = {}) {
    const error_description = `AADSTS${number}: ${text} Trace ID: ${randomUUID()}`;
    this.body = { error, error_description, error_codes: [number], ...more };
  }
}

/** Each named permission as `{ api, name }`, in its registered case. */
function permissionsIn(scope) {
  const named = scope.split(" ").filter((one) => one && !SIGN_IN_SCOPES.includes(one));
  const found = named.map((one) => {
    const slash = one.lastIndexOf("/");
    const typed = slash < 0 ? GRAPH : one.slice(0, slash).toLowerCase().replace(/\/$/, "");
    const api = typed === CLIENT_ID ? OWN_API : typed;
    if (!PERMISSIONS[api]) throw new Refusal("invalid_resource", 500011, `No resource ${api}.`);
    const wanted = one.slice(slash + 1).toLowerCase();
    const name = [".default", ...PERMISSIONS[api]].find((known) => known.toLowerCase() === wanted);
    if (!name) throw new Refusal("invalid_scope", 70011, `The scope ${one} is not valid.`);
    return { api, name };
  });
  if (found.length > 1 && found.some(({ name }) => name === ".default")) {
    throw new Refusal("invalid_scope", 70011, ".default cannot be combined with other scopes.");
  }
  return found;
}

const base64url = (value) => Buffer.from(JSON.stringify(value)).toString("base64url");

/** It stops with the test. Its one user consents to whatever the browser is asked. */
export async function startEntra({ now = Date.now, lifetime = 3600 } = {}) {
  const [codes, refreshTokens, accessTokens] = [new Map(), new Map(), new Map()];
  const consents = new Set();
  const server = await serve((request) => handle(request));
  onTestFinished(server.close);

  const entra = {
    origin: server.origin,
    user: { sub: "ada", preferred_username: "ada@contoso.example", email: "ada@contoso.example" },
    /** The query of each visit to the sign-in page, and the form of each token request. */
    visits: [],
    tokenRequests: [],
    /** APIs whose Conditional Access wants a second factor, which `MFA_CLAIMS` asks for. */
    needsMfa: new Set(),
    /** A `Request` for any of Microsoft's hosts, to its `Response`. Only the path counts. */
    handle,
    /** A transport that takes Microsoft's real addresses here. It reaches nothing else. */
    transport(input, init) {
      const request = new Request(input, init);
      return fetch(new Request(entra.local(request.url), request), { redirect: "manual" });
    },
    local(url) {
      const { pathname, search } = new URL(url);
      return server.origin + pathname + search;
    },
    /** Plays the browser: the address that the sign-in page redirects to. */
    async approve(url) {
      const response = await entra.transport(url);
      return response.headers.get("location") ?? Promise.reject(new Error(await response.text()));
    },
    /** `{ api, permissions, username }` while a token is valid. */
    inspect(token) {
      const found = accessTokens.get(token);
      return found && now() < found.expiresAt ? found : undefined;
    },
    /** What Exchange checks in XOAUTH2. */
    acceptsMail(username, token, permission = "SMTP.Send") {
      const found = entra.inspect(token);
      const isAllowed = found?.api === OUTLOOK && found.permissions.includes(permission);
      return isAllowed && found.username === username;
    },
    /** APIs refuse every access token that was issued so far. */
    expireTokens: () => accessTokens.clear(),
    /** An admin's "Revoke sessions". */
    revokeRefreshTokens: () => refreshTokens.clear(),
    /** Consent that an admin, or an earlier sign-in elsewhere, gave. */
    consent(scope) {
      for (const { api, name } of permissionsIn(scope)) {
        for (const one of name === ".default" ? PERMISSIONS[api].slice(0, 1) : [name]) {
          consents.add(`${api}/${one}`);
        }
      }
    },
    withdrawConsent(api) {
      for (const name of PERMISSIONS[api]) consents.delete(`${api}/${name}`);
    },
  };

  function authorize(query) {
    entra.visits.push(query);
    const redirect = new URL(query.redirect_uri);
    try {
      if (!query.scope) throw new Refusal("invalid_request", 900144, "The scope is missing.");
      entra.consent(query.scope);
      const code = `code-${randomUUID()}`;
      const usedMfa = Boolean(query.claims?.includes("policy-1"));
      codes.set(code, { ...query, user: entra.user, usedMfa });
      redirect.searchParams.set("code", code);
    } catch (refusal) {
      if (!(refusal instanceof Refusal)) throw refusal;
      redirect.searchParams.set("error", refusal.body.error);
      redirect.searchParams.set("error_description", refusal.body.error_description);
    }
    if (query.state) redirect.searchParams.set("state", query.state);
    redirect.searchParams.set("session_state", randomUUID());
    return Response.redirect(redirect, 302);
  }

  function redeemCode(form) {
    const signIn = codes.get(form.code);
    codes.delete(form.code);
    if (!signIn) throw new Refusal("invalid_grant", 54005, "The code was already redeemed.");
    const challenge = createHash("sha256").update(String(form.code_verifier)).digest("base64url");
    if (challenge !== signIn.code_challenge || form.redirect_uri !== signIn.redirect_uri) {
      throw new Refusal("invalid_grant", 501481, "The verifier or redirect URI does not match.");
    }
    if (!form.scope && new Set(permissionsIn(signIn.scope).map(({ api }) => api)).size > 1) {
      throw new Refusal("invalid_request", 28003, "The parameter scope cannot be empty.");
    }
    return issue(signIn, form.scope || signIn.scope, form);
  }

  /** The user approves at once. */
  async function deviceCode(request) {
    const { scope } = Object.fromEntries(new URLSearchParams(await request.text()));
    entra.visits.push({ scope });
    entra.consent(scope);
    const device_code = `device-${randomUUID()}`;
    codes.set(device_code, { scope, user: entra.user });
    const shown = { user_code: "ABCD1234", verification_uri: `${LOGIN}/device` };
    return Response.json({ device_code, ...shown, expires_in: 900, interval: 0.001 });
  }

  // Users report AADSTS28000 for a code of two APIs, and none that a poll's `scope` avoids it.
  function redeemDeviceCode(form) {
    const signIn = codes.get(form.device_code);
    codes.delete(form.device_code);
    if (!signIn) throw new Refusal("bad_verification_code", 70018, "The code is not valid.");
    return issue(signIn, signIn.scope, form);
  }

  // A refresh token stays valid after use, and serves every API that has consent.
  function redeemRefreshToken(form) {
    const signIn = refreshTokens.get(form.refresh_token);
    if (!signIn) throw new Refusal("invalid_grant", 50173, "The grant has been revoked.");
    if (!form.scope && signIn.api === OWN_API) {
      throw new Refusal("invalid_request", 90009, "The app is requesting a token for itself.");
    }
    return issue({ ...signIn, nonce: undefined }, form.scope || signIn.lastScope, form);
  }

  function issue(signIn, scope, form) {
    const asked = permissionsIn(scope);
    const [api = GRAPH, ...others] = new Set(asked.map((one) => one.api));
    if (others.length > 0) {
      throw new Refusal("invalid_request", 28000, "The scope has more than one resource.");
    }
    const permissions = PERMISSIONS[api].filter((name) => consents.has(`${api}/${name}`));
    const hasConsent = ({ name }) =>
      name === ".default" ? permissions.length > 0 : permissions.includes(name);
    if (!asked.every(hasConsent)) {
      const more = { suberror: "consent_required" };
      throw new Refusal("invalid_grant", 65001, "The user has not consented.", more);
    }
    if (entra.needsMfa.has(api) && !signIn.usedMfa) {
      const more = { suberror: "basic_action", claims: MFA_CLAIMS };
      throw new Refusal("interaction_required", 50076, "Use multi-factor authentication.", more);
    }

    const { user, nonce } = signIn;
    const signInScopes = SIGN_IN_SCOPES.filter((one) => signIn.scope.split(" ").includes(one));
    // Only Graph's replies list the sign-in scopes, and name permissions with nothing in front.
    const listed =
      api === GRAPH
        ? [...permissions, ...signInScopes.filter((one) => one !== "offline_access")]
        : permissions.map((name) => `${api}/${name}`);
    const access_token = `access-${randomUUID()}`;
    const username = user.preferred_username;
    accessTokens.set(access_token, {
      api,
      permissions,
      username,
      expiresAt: now() + lifetime * 1000,
    });
    const reply = {
      token_type: "Bearer",
      scope: listed.join(" "),
      expires_in: lifetime,
      access_token,
    };
    if (signInScopes.includes("offline_access")) {
      reply.refresh_token = `refresh-${randomUUID()}`;
      refreshTokens.set(reply.refresh_token, { ...signIn, api, lastScope: scope });
    }
    if (scope.split(" ").includes("openid")) reply.id_token = idToken(user, signInScopes, nonce);
    if (form.client_info) reply.client_info = base64url({ uid: user.sub, utid: TENANT });
    return Response.json(reply);
  }

  function idToken({ sub, email, preferred_username }, scopes, nonce) {
    const iat = Math.floor(now() / 1000);
    const claims = {
      ...{ iss: `${LOGIN}/${TENANT}/v2.0`, aud: CLIENT_ID, tid: TENANT, sub, nonce },
      ...{ iat, nbf: iat, exp: iat + 3600 },
      ...(scopes.includes("email") && { email }),
      ...(scopes.includes("profile") && { preferred_username, oid: sub }),
    };
    return `${base64url({ alg: "RS256" })}.${base64url(claims)}.dW5zaWduZWQ`;
  }

  async function token(request) {
    const form = Object.fromEntries(new URLSearchParams(await request.text()));
    entra.tokenRequests.push(form);
    try {
      if (form.client_id !== CLIENT_ID) {
        throw new Refusal("unauthorized_client", 700016, "The application was not found.");
      }
      if (form.client_secret) throw new Refusal("invalid_client", 700025, "The client is public.");
      if (request.headers.has("origin")) {
        throw new Refusal("invalid_request", 9002326, "Cross-origin redemption is only for SPAs.");
      }
      if (form.grant_type.endsWith("device_code")) return redeemDeviceCode(form);
      return form.grant_type === "refresh_token" ? redeemRefreshToken(form) : redeemCode(form);
    } catch (refusal) {
      if (!(refusal instanceof Refusal)) throw refusal;
      return Response.json(refusal.body, { status: 400 });
    }
  }

  function callApi(request, api, answer) {
    const found = entra.inspect(request.headers.get("authorization")?.replace("Bearer ", ""));
    if (found?.api === api) return Response.json(answer(found));
    const message = found ? "Invalid audience." : "The token is expired or unknown.";
    return Response.json(
      { error: { code: "InvalidAuthenticationToken", message } },
      { status: 401 },
    );
  }

  async function handle(request) {
    const { pathname, searchParams } = new URL(request.url);
    if (pathname.endsWith("/oauth2/v2.0/authorize"))
      return authorize(Object.fromEntries(searchParams));
    if (pathname.endsWith("/oauth2/v2.0/token")) return token(request);
    if (pathname.endsWith("/oauth2/v2.0/devicecode")) return deviceCode(request);
    if (pathname === "/v1.0/me") {
      return callApi(request, GRAPH, ({ username }) => ({ userPrincipalName: username }));
    }
    if (pathname === "/subscriptions") return callApi(request, AZURE, () => ({ value: [] }));
    return new Response("Not found", { status: 404 });
  }

  return entra;
}
