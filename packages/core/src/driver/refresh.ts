import type { OAuthError } from "../base/errors.js";
import { portFailure } from "../base/foreign-errors.js";
import { textOf } from "../base/json.js";
import type { ResultEvent } from "../machines/grant-types.js";
import { refreshScope } from "../protocol/api-tokens.js";
import type { Grant } from "../protocol/grant.js";
import { checkClaims, decodeJwtPart, invalidIdToken } from "../protocol/id-token.js";
import { refreshedGrant } from "../protocol/token-reply.js";
import { withinLimit } from "./abort-and-timeout.js";
import type { Context } from "./context.js";
import { requestTokens } from "./provider-requests.js";
import { withRetries } from "./retry.js";

/** Has the app's verifier, if there is one, accept the grant's ID token. */
export async function verifyIdentity(
  context: Context,
  { idToken, accessToken }: Grant,
): Promise<void> {
  const { verifyIdToken, provider, clientId, transport, crypto, clock, requestTimeoutMs } = context;
  if (!verifyIdToken) return;
  // Otherwise leaving out the `openid` scope would get around a required domain.
  if (!idToken) throw invalidIdToken("is missing: ask for the openid scope");
  try {
    const check = verifyIdToken(idToken, {
      provider,
      clientId,
      transport,
      crypto,
      clock,
      requestTimeoutMs,
      accessToken,
    });
    const verdict = await withinLimit(context, Promise.resolve<unknown>(check), "verifyIdToken");
    // Plain JavaScript can pass a predicate, whose "no" must not let the user in.
    if (!verdict && verdict !== undefined) throw invalidIdToken("was refused by verifyIdToken");
  } catch (thrown) {
    throw portFailure("adapter_failed", thrown, [idToken, accessToken]);
  }
}

/** A bad ID token is dropped, not thrown: its reply may hold the only copy of a rotated token. */
function withIdentity(context: Context, grant: Grant, idToken: string): Grant | undefined {
  try {
    const identity = checkClaims(context, decodeJwtPart(idToken, 1), { now: grant.obtainedAt });
    // A refresh may leave out the profile, but membership of a domain is only as new as its claim.
    const { hostedDomain: _, ...known } = grant.identity ?? {};
    return { ...grant, idToken, identity: { ...known, ...identity } };
  } catch {
    return undefined;
  }
}

/** RFC 6749 §6. */
async function requestRefresh(context: Context, grant: Grant): Promise<ResultEvent> {
  const parameters = {
    grant_type: "refresh_token",
    refresh_token: grant.refreshToken,
    scope: refreshScope(context.provider, grant),
  };
  const reply = await requestTokens(context, parameters, { dpopKey: grant.dpopKey });
  const token = refreshedGrant(grant, reply);
  const idToken = textOf(reply.body.id_token);
  const identified = idToken ? withIdentity(context, token, idToken) : undefined;
  // A verifier may wait on the network, and a rotated token must not wait with it.
  return context.verifyIdToken
    ? { type: "replied", token, unverified: identified }
    : { type: "replied", token: identified ?? token };
}

/** A refusal is the provider's answer, and so a result. Any other failure is thrown. */
export function refresh(context: Context, grant: Grant): Promise<ResultEvent> {
  return withRetries(context, () => requestRefresh(context, grant)).catch((error: OAuthError) => {
    if (error.action !== "sign_in") throw error;
    return { type: "refused", error };
  });
}
