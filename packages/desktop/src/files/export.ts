import { type Client, exportGrant, OAuthError } from "@native-oauth/core";
import { isGoogle } from "../google-addresses.js";
import { readClientFile } from "./client-file.js";
import { invalidFile, writePrivateFile } from "./disk.js";
import { QUOTA_HEADER } from "./token-file.js";

/** The options of `exportAuthorizedUser`. */
export interface ExportOptions {
  /** Default: `default`. */
  account?: string | undefined;
  /** Where to write it too, with mode 0600. A file that is there is replaced, unless it is a client file. */
  file?: string | URL | undefined;
}

/**
 * A stored Google sign-in as the `authorized_user` JSON that Google's libraries read. The text
 * holds the refresh token. It makes no request, and the sign-in stays stored.
 */
export async function exportAuthorizedUser(
  client: Client,
  { account, file }: ExportOptions = {},
): Promise<string> {
  const grant = await exportGrant(client, { account });
  if (!isGoogle(grant.provider)) {
    throw new OAuthError(
      "unsupported",
      "This sign-in is not Google's, and whatever reads an authorized_user file sends its token to Google.",
      "Give the other tool an access token, or sign in with that tool.",
    );
  }
  if (!grant.clientSecret) {
    throw new OAuthError(
      "unsupported",
      "This client has no secret, and Google's libraries refuse an authorized_user file without one.",
      "Sign in with a Desktop client and its secret.",
    );
  }
  const credentials = {
    type: "authorized_user",
    client_id: grant.clientId,
    client_secret: grant.clientSecret,
    refresh_token: grant.refreshToken,
    quota_project_id: grant.apiHeaders?.[QUOTA_HEADER],
  };
  const text = `${JSON.stringify(credentials, undefined, 2)}\n`;
  if (file !== undefined) await writePrivateFile(file, text, refuseClientFile);
  return text;
}

/** Quickstarts call both kinds credentials.json, and Google shows a client's secret only once. */
async function refuseClientFile(path: string, label: string): Promise<void> {
  if (await readClientFile(path).catch(() => undefined)) {
    throw invalidFile(label, "is a client file, so it was not replaced", "Name another file.");
  }
}
