import type { PortableGrant, Provider } from "@native-oauth/core";
import { isGoogleEndpoint } from "../google-addresses.js";
import { google } from "../providers.js";
import { type FileSource, invalidFile, readTextFile, type TextFile } from "./disk.js";
import {
  damagedField,
  describeFile,
  type Fields,
  hasToken,
  isFields,
  listField,
  textField,
  urlField,
} from "./fields.js";
import { jsonFields } from "./json-file.js";

/** Another tool's grant, for `importGrant`. It holds secrets: never log it. */
export interface TokenFile extends PortableGrant {
  clientSecret?: string | undefined;
}

/** The header that names the Cloud project to bill, which files call `quota_project_id`. */
export const QUOTA_HEADER = "x-goog-user-project";

/** Python writes UTC, with or without saying so. */
const ISO_TIME = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d:\d\d)(?:\.\d+)?(Z|[+-]\d\d:?\d\d)?$/;

/** Reads gcloud's or clasp's credentials, or the token.json of Google's Python or Node library. */
export async function readTokenFile(source: FileSource): Promise<TokenFile> {
  const file = await readTextFile(source, "token file");
  const fields = await userCredentialsIn(file);
  const text = (name: string): string | undefined => textField(file, fields, name);

  const refreshToken = text("refresh_token");
  if (!refreshToken) {
    const hint = "An access token alone soon expires. Sign in instead.";
    throw invalidFile(file.label, "has no refresh token", hint);
  }
  const scopes = [...listField(file, fields, "scopes"), ...listField(file, fields, "scope")];
  const quotaProject = text("quota_project_id");
  const known = Object.entries({
    provider: providerIn(file, fields),
    clientId: text("client_id"),
    clientSecret: text("client_secret"),
    scopes: scopes.length > 0 ? scopes : undefined,
    accessToken: text("access_token") ?? text("token"),
    expiresAt: expiryIn(fields),
    apiHeaders: quotaProject && { [QUOTA_HEADER]: quotaProject },
  }).filter(([, value]) => value !== undefined);
  return { refreshToken, ...Object.fromEntries(known) };
}

async function userCredentialsIn(file: TextFile): Promise<Fields> {
  const json = await jsonFields(file);
  const fields = json ? (claspUserIn(file, json) ?? json) : {};
  // Other types have refresh tokens too, but of other endpoints.
  const { type = "authorized_user" } = fields;
  if (type === "authorized_user" && hasToken(fields)) return fields;
  const hint =
    "Pass a token.json, a .clasprc.json, or gcloud's application_default_credentials.json of a user.";
  throw invalidFile(file.label, describeFile(file, json && fields), hint);
}

/** The user that clasp would take from its .clasprc.json, or else the only one there. */
function claspUserIn(file: TextFile, fields: Fields): Fields | undefined {
  const { tokens, token, oauth2ClientSettings: client } = fields;
  if (isFields(tokens) && isFields(tokens.default)) return tokens.default;
  if (isFields(token)) {
    const { clientId, clientSecret } = isFields(client) ? client : fields;
    return { client_id: clientId, client_secret: clientSecret, ...token };
  }
  if (!isFields(tokens) || hasToken(fields)) return undefined;
  // Apps that save the result of Node's `getToken()` have one user's tokens under this name.
  if (hasToken(tokens)) return tokens;
  const [user, ...others] = Object.values(tokens).filter(isFields);
  if (!user) throw invalidFile(file.label, "has no user who is signed in", "Sign in instead.");
  if (others.length === 0) return user;
  throw invalidFile(
    file.label,
    `has ${others.length + 1} users, and none is named "default"`,
    `Save one user's object under "tokens" as a file of its own, and import that.`,
  );
}

function providerIn(file: TextFile, fields: Fields): Provider | undefined {
  const tokenEndpoint = urlField(file, fields, "token_uri");
  if (tokenEndpoint && !isGoogleEndpoint("token", tokenEndpoint)) {
    // The file names no sign-in page. With this stand-in a client refreshes, but signs no one in.
    return { authorizationEndpoint: tokenEndpoint, tokenEndpoint };
  }
  if ((textField(file, fields, "universe_domain") ?? "googleapis.com") !== "googleapis.com") {
    throw damagedField(file, "universe_domain", "googleapis.com");
  }
  return tokenEndpoint ? google() : undefined;
}

/** An expiry that cannot be read costs one refresh, so it is no reason to refuse the file. */
function expiryIn({ expiry, expiry_date: milliseconds }: Fields): number | undefined {
  if (Number.isSafeInteger(milliseconds)) return milliseconds as number;
  const [, date, time, zone = "Z"] = (typeof expiry === "string" && ISO_TIME.exec(expiry)) || [];
  return (date && Date.parse(`${date}T${time}${zone}`)) || undefined;
}
