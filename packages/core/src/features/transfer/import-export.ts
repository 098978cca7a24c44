// Moving a grant from and to other tools.

import { invalidArgument, OAuthError } from "../../base/errors.js";
import { textOf, withoutUndefined } from "../../base/json.js";
import { type Client, contextOf } from "../../client/client.js";
import { createSession, type Session } from "../../client/session.js";
import { accountName } from "../../driver/context.js";
import { keeperOf, requireGrant } from "../../driver/grant-keeper.js";
import { inStore, isGrant } from "../../driver/records.js";
import { type Grant, NO_GRANT } from "../../protocol/grant.js";
import type { Provider } from "../../protocol/provider.js";
import { expandScopes } from "../../protocol/scopes.js";

/** A grant outside the store. It holds secrets: never log it. */
export interface PortableGrant {
  refreshToken: string;
  /** If given, it must be the id of the client that imports it. */
  clientId?: string | undefined;
  /** If given, it must have the token endpoint of the client that imports it. */
  provider?: Provider | undefined;
  /** If absent, they are learnt at the first refresh. */
  scopes?: readonly string[] | undefined;
  /** Used only with both `expiresAt` and `scopes`. */
  accessToken?: string | undefined;
  /** Milliseconds since 1970. */
  expiresAt?: number | undefined;
  /** Sent with every API call, such as `x-goog-user-project`. */
  apiHeaders?: Record<string, string> | undefined;
}

/** A grant with all that another tool needs to refresh it. It holds secrets: never log it. */
export interface ExportedGrant extends PortableGrant {
  provider: Provider;
  clientId: string;
  clientSecret: string | undefined;
}

/** Stores a grant that another tool obtained, in place of the account's own. It makes no request. */
export async function importGrant(
  client: Client,
  portable: PortableGrant,
  options: { account?: string | undefined } = {},
): Promise<Session> {
  const context = contextOf(client);
  const account = accountName(options.account);
  if (!textOf(portable?.refreshToken)) throw invalidArgument("grant", "one with a refreshToken");
  const { refreshToken, clientId = context.clientId, accessToken, expiresAt } = portable;
  if (clientId !== context.clientId) {
    const hint = "A refresh token works only for its own client. Import it with that one.";
    throw new OAuthError("invalid_argument", "The grant was issued to another client.", hint);
  }
  if (portable.provider && portable.provider.tokenEndpoint !== context.provider.tokenEndpoint) {
    const hint = "A refresh token goes only to the endpoint that issued it. Use that provider.";
    throw new OAuthError("invalid_argument", "The grant was issued by another provider.", hint);
  }
  const scopes = portable.scopes?.length ? expandScopes(context.provider, portable.scopes) : [];
  const grant: Grant = withoutUndefined({
    ...NO_GRANT,
    // Without a usable access token the first call refreshes, and learns the scopes.
    ...(accessToken && expiresAt && scopes.length > 0 ? { accessToken, expiresAt } : {}),
    refreshToken,
    scopes,
    requestedScopes: scopes,
    apiHeaders: portable.apiHeaders,
  });
  if (!isGrant(grant)) throw invalidArgument("grant", "tokens and headers as plain ASCII text");
  await inStore(() => context.store.prepare?.());
  await keeperOf(context, account).save(grant);
  return createSession(context, { account });
}

/** Hands out an account's refresh token, which stays stored too. It makes no request. */
export async function exportGrant(
  client: Client,
  options: { account?: string | undefined } = {},
): Promise<ExportedGrant> {
  const context = contextOf(client);
  const account = accountName(options.account);
  const keeper = keeperOf(context, account);
  await keeper.restore();
  const { refreshToken, scopes, apiHeaders, dpopKey } = requireGrant(account, keeper.grant);
  if (dpopKey) {
    throw new OAuthError(
      "grant_bound",
      "This sign-in is bound to a DPoP key, so its refresh token would not work in another tool.",
      "Sign in without DPoP to get one that can be exported.",
    );
  }
  if (!refreshToken) {
    const hint = "Sign in again. Many providers give one only for the offline_access scope.";
    throw new OAuthError("unsupported", "This sign-in has no refresh token to export.", hint);
  }
  const { provider, clientId, clientSecret } = context;
  return { provider, clientId, clientSecret, refreshToken, scopes: [...scopes], apiHeaders };
}
