import { portFailure } from "../base/foreign-errors.js";
import { textOf } from "../base/json.js";
import { type Grant, noRefreshToken } from "../protocol/grant.js";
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

/**
 * A bad or uncheckable ID token is dropped, not thrown: the same reply may hold the only copy of a
 * rotated refresh token.
 */
async function withIdentity(context: Context, grant: Grant, idToken: string): Promise<Grant> {
  try {
    const identity = checkClaims(context, decodeJwtPart(idToken, 1), { now: grant.obtainedAt });
    // A refresh may leave out the profile, but membership of a domain is only as new as its claim.
    const { hostedDomain: _, ...known } = grant.identity ?? {};
    const updated = { ...grant, idToken, identity: { ...known, ...identity } };
    await verifyIdentity(context, updated);
    return updated;
  } catch {
    return grant;
  }
}

/** RFC 6749 §6. It sends no scope, so the grant keeps all that it has. */
export async function refresh(
  context: Context,
  grant: Grant,
  deliver: (type: "replied" | "verified", grant: Grant) => Promise<void>,
): Promise<void> {
  const { refreshToken, dpopKey } = grant;
  if (!refreshToken) throw noRefreshToken();
  const [refreshed, idToken] = await withRetries(context, async () => {
    const reply = await requestTokens(
      context,
      { grant_type: "refresh_token", refresh_token: refreshToken },
      { dpopKey },
    );
    return [refreshedGrant(grant, reply), textOf(reply.body.id_token)] as const;
  });
  // A verifier may wait on the network, and a rotated token must not wait with it.
  const savesFirst = idToken && context.verifyIdToken;
  if (savesFirst) await deliver("replied", refreshed);
  await deliver(
    savesFirst ? "verified" : "replied",
    idToken ? await withIdentity(context, refreshed, idToken) : refreshed,
  );
}
