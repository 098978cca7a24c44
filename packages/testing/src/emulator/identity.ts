import type { Grant } from "./grants.js";
import { type Call, json, type Reply } from "./http.js";
import { ISSUER } from "./keys.js";
import { fullScope } from "./scopes.js";
import { sha256 } from "./secrets.js";
import type { State } from "./state.js";

/** Where the `picture` claim points, so that showing it makes no request to Google. */
export const PICTURE_PATH = "/a/default-user";

/** What a grant's scopes reveal about its user. */
export function userClaims(state: State, { url }: Call, grant: Grant): Record<string, unknown> {
  const { user, scopes } = grant;
  const [, given_name, family_name] = /^(.*?)(?: (\S+))?$/.exec(user.name) ?? [];
  const more = { given_name, family_name, picture: url.origin + PICTURE_PATH };
  const profile = { name: user.name, ...(state.settings.strict && more) };
  return {
    sub: user.sub,
    hd: user.hd,
    ...(scopes.includes(fullScope("email")) && { email: user.email, email_verified: true }),
    ...(scopes.includes(fullScope("profile")) && profile),
  };
}

/** The ID token that goes with an access token. */
export function idToken(
  state: State,
  call: Call,
  grant: Grant,
  accessToken: string,
  nonce: string | undefined,
): Promise<string> {
  const iat = state.clock.timestamp();
  return state.keys.sign({
    iss: ISSUER,
    azp: grant.client.id,
    aud: grant.client.id,
    ...userClaims(state, call, grant),
    at_hash: sha256(accessToken, 16),
    nonce,
    iat,
    exp: iat + 3600,
  });
}

/** Every user's profile picture. */
export function picture(): Reply {
  const body = `<svg xmlns="http://www.w3.org/2000/svg" width="96" height="96"><circle cx="48" cy="48" r="48" fill="#2456d6"/></svg>`;
  return { status: 200, headers: { "content-type": "image/svg+xml" }, body };
}

/** The public signing keys. */
export async function certificates(state: State): Promise<Reply> {
  return cacheable(state, { keys: await state.keys.published() });
}

/** The same keys in the older form, which Google's own libraries read. */
export async function pemCertificates(state: State): Promise<Reply> {
  return cacheable(state, await state.keys.certificates());
}

function cacheable({ settings }: State, keys: object): Reply {
  const cacheControl = `public, max-age=${settings.keysMaxAgeSeconds}, must-revalidate`;
  return json(keys, 200, { "cache-control": cacheControl });
}

/** The discovery document, with every endpoint on the emulator. */
export function discovery(_state: State, { url: { origin } }: Call): Reply {
  return json({
    issuer: ISSUER,
    authorization_endpoint: `${origin}/o/oauth2/v2/auth`,
    device_authorization_endpoint: `${origin}/device/code`,
    token_endpoint: `${origin}/token`,
    userinfo_endpoint: `${origin}/v1/userinfo`,
    revocation_endpoint: `${origin}/revoke`,
    jwks_uri: `${origin}/oauth2/v3/certs`,
    response_types_supported: ["code"],
    subject_types_supported: ["public"],
    id_token_signing_alg_values_supported: ["RS256"],
    scopes_supported: ["openid", "email", "profile"],
    token_endpoint_auth_methods_supported: ["client_secret_post", "client_secret_basic"],
    code_challenge_methods_supported: ["plain", "S256"],
    grant_types_supported: [
      "authorization_code",
      "refresh_token",
      "urn:ietf:params:oauth:grant-type:device_code",
    ],
    authorization_response_iss_parameter_supported: true,
  });
}
