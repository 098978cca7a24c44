import type { IssuedCode } from "./attempts.js";
import { checkVerifier } from "./authorize.js";
import type { EmulatorClient } from "./clients.js";
import { checkAdminPolicy } from "./consent.js";
import { pollDevice } from "./device.js";
import { checkExchangeProof, checkRefreshProof, nextNonce, type Proof, readProof } from "./dpop.js";
import type { Grant } from "./grants.js";
import { type Call, json, oauthError, type Reply, required } from "./http.js";
import { idToken } from "./identity.js";
import { randomToken } from "./secrets.js";
import type { State } from "./state.js";

interface TokenRequest {
  client: EmulatorClient;
  form: URLSearchParams;
  proof: Proof | undefined;
}

interface Issue {
  grant: Grant;
  withRefreshToken: boolean;
  idTokenNonce?: string;
  dpopNonce?: string;
}

const GRANT_TYPES = new Map([
  ["authorization_code", exchangeCode],
  ["refresh_token", refresh],
  ["urn:ietf:params:oauth:grant-type:device_code", exchangeDeviceCode],
]);

/** The token endpoint. */
export async function token(state: State, call: Call): Promise<Reply> {
  const grantType = call.form.get("grant_type") ?? "";
  const handle = GRANT_TYPES.get(grantType);
  if (!handle) throw oauthError("unsupported_grant_type", `Invalid grant_type: ${grantType}`);
  const client = state.clients.authenticate(call);
  checkAdminPolicy(client);
  // Google checks the grant before the proof.
  if (state.settings.strict && handle === refresh) refreshedGrant(state, client, call.form);
  const proof = await readProof(state, call);

  // Nothing is awaited between checking a code or token and spending it, so only one racer wins.
  const issue = handle(state, { client, form: call.form, proof });
  const { grant, idTokenNonce, dpopNonce } = issue;
  const refreshToken = issue.withRefreshToken ? state.grants.issueRefreshToken(grant) : undefined;
  const access = state.grants.issueAccessToken(grant);
  const secondsLeft = Math.floor(state.clock.secondsUntil(grant.deadline));

  const body = {
    access_token: access.token,
    expires_in: access.seconds,
    refresh_token: refreshToken,
    scope: grant.scopes.join(" "),
    token_type: "Bearer",
    id_token: grant.scopes.includes("openid")
      ? await idToken(state, call, grant, access.token, idTokenNonce)
      : undefined,
    refresh_token_expires_in:
      grant.refreshToken && Number.isFinite(secondsLeft) ? secondsLeft : undefined,
  };
  return json(body, 200, dpopNonce ? { "dpop-nonce": dpopNonce } : {});
}

/** The revocation endpoint. It takes either kind of token, in the form or the query. */
export function revoke(state: State, { form, url }: Call): Reply {
  const value = required(form.has("token") ? form : url.searchParams, "token");
  const grant = state.grants.byRefreshToken(value) ?? state.grants.byAccessToken(value);
  if (!grant) throw oauthError("invalid_token", "Token expired or revoked");
  state.transmitter.revoke(grant.user, grant.client.project);
  return json({});
}

function exchangeCode(state: State, { client, form, proof }: TokenRequest): Issue {
  const code = required(form, "code");
  const redirectUri = required(form, "redirect_uri");
  if (state.settings.strict && !code.startsWith("4/")) {
    throw oauthError("invalid_grant", "Malformed auth code.");
  }
  checkExchangeProof(proof, code);
  const issued = state.codes.get(code);
  state.codes.delete(code);
  if (!issued || issued.request.client !== client || state.clock.passed(issued.deadline)) {
    throw oauthError("invalid_grant", "Bad Request");
  }
  const { request, consent } = issued;
  if (redirectUri !== request.redirectUri) throw oauthError("redirect_uri_mismatch", "Bad Request");
  checkVerifier(request, form.get("code_verifier"));

  const isFirst = state.grants.of(consent.user, client).length === 0;
  const withRefreshToken = client.type !== "web" || grantsOfflineAccess(state, issued);
  const grant = state.grants.create(consent);
  if (isFirst || request.prompts.includes("consent")) bind(grant, proof);
  return {
    grant,
    withRefreshToken,
    idTokenNonce: request.query.get("nonce") ?? undefined,
    // Not the grant's nonce, because Google answers the first refresh with use_dpop_nonce.
    dpopNonce: proof && randomToken(),
  };
}

/** Google gives a Web client a refresh token only when it has shown the consent screen. */
function grantsOfflineAccess(state: State, { request, consent }: IssuedCode): boolean {
  if (request.query.get("access_type") !== "offline") return false;
  if (!state.settings.strict || request.prompts.includes("consent")) return true;
  const earlier = state.grants.of(consent.user, consent.client);
  const granted = earlier.flatMap(({ refreshToken, scopes }) => (refreshToken ? scopes : []));
  const asksForMore = consent.scopes.some((scope) => !granted.includes(scope));
  return asksForMore && !request.prompts.includes("none");
}

function refreshedGrant(state: State, client: EmulatorClient, form: URLSearchParams): Grant {
  const grant = state.grants.byRefreshToken(required(form, "refresh_token"));
  if (!grant) throw oauthError("invalid_grant", "Token has been expired or revoked.");
  if (grant.client !== client) throw oauthError("unauthorized_client", "Unauthorized", 401);
  return grant;
}

function refresh(state: State, { client, form, proof }: TokenRequest): Issue {
  const grant = refreshedGrant(state, client, form);
  checkRefreshProof(state, proof, grant);
  const withRefreshToken = state.settings.rotateRefreshTokens;
  return { grant, withRefreshToken, dpopNonce: nextNonce(state, grant) };
}

function exchangeDeviceCode(state: State, { client, form, proof }: TokenRequest): Issue {
  const grant = state.grants.create(pollDevice(state, client, required(form, "device_code")));
  bind(grant, proof);
  return { grant, withRefreshToken: true };
}

function bind(grant: Grant, proof: Proof | undefined): void {
  if (proof) grant.binding = { thumbprint: proof.thumbprint, nonce: randomToken() };
}
