import { OAuthError } from "../base/errors.js";
import { percentEncode } from "../base/text.js";
import { missingEndpoint } from "../protocol/provider.js";
import type { Context } from "./context.js";
import { postForm } from "./provider-requests.js";
import { withRetries } from "./retry.js";

/** RFC 7009. A token that is already dead counts as revoked. */
export async function revokeToken(
  context: Context,
  token: string,
  accessToken = token,
): Promise<void> {
  const { revocationEndpoint, dialect } = context.provider;
  const credentials = dialect?.authenticatesOnlyAtTokenEndpoint ? "none" : "secret";
  const asDelete = dialect?.revokesByDelete;
  const form = { token: asDelete ? accessToken : token };
  try {
    if (!revocationEndpoint) throw missingEndpoint("revocationEndpoint");
    const url = revocationEndpoint.replace("{client_id}", percentEncode(context.clientId));
    await withRetries(context, () => postForm(context, url, form, { credentials, asDelete }));
  } catch (error) {
    if (!(error instanceof OAuthError)) throw error;
    if (error.code === "invalid_token") return;
    const message = `Not revoked, and the sign-in is still stored. ${error.message}`;
    const hint = `${error.hint} Or sign out, to forget it here only.`;
    const { providerCode, retryAfterMs } = error;
    throw new OAuthError(error.code, message, hint, { cause: error, providerCode, retryAfterMs });
  }
}
