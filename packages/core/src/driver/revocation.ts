import { OAuthError, restate } from "../base/errors.js";
import { percentEncode } from "../base/text.js";
import type { Grant } from "../protocol/grant.js";
import { missingEndpoint } from "../protocol/provider.js";
import type { Context } from "./context.js";
import { postForm } from "./provider-requests.js";
import { withRetries } from "./retry.js";

/** RFC 7009. A token that is already dead counts as revoked. */
export async function revokeToken(
  context: Context,
  { accessToken, refreshToken = accessToken }: Grant,
): Promise<void> {
  const { revocationEndpoint, dialect } = context.provider;
  const credentials = dialect?.authenticatesOnlyAtTokenEndpoint ? "none" : "secret";
  const revokesByDelete = dialect?.revokesByDelete;
  const form = { token: revokesByDelete ? accessToken : refreshToken };
  try {
    if (!revocationEndpoint) throw missingEndpoint("revocationEndpoint");
    const url = revocationEndpoint.replace("{client_id}", percentEncode(context.clientId));
    await withRetries(context, () =>
      postForm(context, url, form, { credentials, revokesByDelete }),
    );
  } catch (error) {
    if (!(error instanceof OAuthError)) throw error;
    if (error.code === "invalid_token") return;
    throw notRevoked(error);
  }
}

export function notRevoked(cause: OAuthError): OAuthError {
  const before = "Not revoked, and the sign-in is still stored. ";
  return restate(cause, before, " Or sign out, to forget it here.");
}
