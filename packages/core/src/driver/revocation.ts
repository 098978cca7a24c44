import { OAuthError } from "../base/errors.js";
import { missingEndpoint } from "../protocol/provider.js";
import type { Context } from "./context.js";
import { postForm } from "./provider-requests.js";
import { withRetries } from "./retry.js";

/** RFC 7009. A token that is already dead counts as revoked. */
export async function revokeToken(context: Context, token: string): Promise<void> {
  const { revocationEndpoint, dialect } = context.provider;
  const credentials = dialect?.authenticatesOnlyAtTokenEndpoint ? "none" : "secret";
  try {
    if (!revocationEndpoint) throw missingEndpoint("revocationEndpoint");
    await withRetries(context, () =>
      postForm(context, revocationEndpoint, { token }, { credentials }),
    );
  } catch (error) {
    if (!(error instanceof OAuthError)) throw error;
    if (error.code === "invalid_token") return;
    const message = `Not revoked, and the sign-in is still stored. ${error.message}`;
    const hint = `${error.hint} Or sign out, to forget it here only.`;
    const { providerCode, retryAfterMs } = error;
    throw new OAuthError(error.code, message, hint, { cause: error, providerCode, retryAfterMs });
  }
}
