import type { Provider } from "@native-oauth/core";
import { isGoogleEndpoint } from "../google-addresses.js";
import { google } from "../providers.js";
import { type FileSource, invalidFile, readTextFile, type TextFile } from "./disk.js";
import {
  describeFile,
  type Fields,
  hasToken,
  isFields,
  isPlist,
  listField,
  textField,
  urlField,
} from "./fields.js";
import { jsonFields } from "./json-file.js";
import { plistStrings } from "./plist.js";

/** A registered client, as its file describes it. */
export interface ClientFile {
  provider: Provider;
  clientId: string;
  clientSecret?: string;
  /** The JSON file's section, or `ios` for a property list. */
  kind: "installed" | "web" | "ios";
  /** As registered, but for the removed out-of-band ones. For `ios`, one on the reversed id. */
  redirectUris: string[];
}

const GET_A_CLIENT =
  'In the Google Cloud console, open Google Auth Platform > Clients, create a "Desktop app" client and download its JSON.';
const OUT_OF_BAND = /^(urn:ietf:wg:oauth:2\.0:)?oob\b/;

/** Reads a client_secret.json, in Google's format but of any provider, or an iOS client's plist. */
export async function readClientFile(source: FileSource): Promise<ClientFile> {
  const file = await readTextFile(source, "client file");
  if (isPlist(file.text)) return iosClient(file, await plistStrings(file));

  const json = await jsonFields(file);
  const sections = json ?? {};
  const kind = sections.installed ? "installed" : "web";
  const fields = sections[kind];
  if (!isFields(fields)) {
    const isTokenFile = hasToken(sections) || isFields(sections.tokens);
    const hint = isTokenFile ? `Import it instead. Or: ${GET_A_CLIENT}` : GET_A_CLIENT;
    throw invalidFile(file.label, describeFile(file, json), hint);
  }
  const clientId = textField(file, fields, "client_id");
  if (!clientId) throw invalidFile(file.label, 'has no "client_id"', GET_A_CLIENT);
  const clientSecret = textField(file, fields, "client_secret");
  return {
    provider: providerIn(file, fields),
    clientId,
    ...(clientSecret && { clientSecret }),
    kind,
    redirectUris: listField(file, fields, "redirect_uris").filter((uri) => !OUT_OF_BAND.test(uri)),
  };
}

/** A code from one provider must never go to another's token endpoint (RFC 9700 §4.4). */
function providerIn(file: TextFile, fields: Fields): Provider {
  const authorizationEndpoint = urlField(file, fields, "auth_uri");
  const tokenEndpoint = urlField(file, fields, "token_uri");
  const ownPage =
    authorizationEndpoint && !isGoogleEndpoint("authorization", authorizationEndpoint);
  const ownTokens = tokenEndpoint && !isGoogleEndpoint("token", tokenEndpoint);
  if (ownPage && ownTokens) return { authorizationEndpoint, tokenEndpoint };
  if (!ownPage && !ownTokens) return google();
  const [own, other] = ownPage ? ["auth_uri", "token_uri"] : ["token_uri", "auth_uri"];
  throw invalidFile(
    file.label,
    `has another provider's "${own}", but its "${other}" is missing or Google's`,
    "Give both endpoints of one provider.",
  );
}

function iosClient(file: TextFile, fields: Fields): ClientFile {
  const clientId = textField(file, fields, "CLIENT_ID");
  if (!clientId) {
    const hint = fields.GOOGLE_APP_ID
      ? "Enable Google as a sign-in provider in the Firebase console, then download it again."
      : "Download the plist of an iOS client from the Google Cloud console.";
    throw invalidFile(file.label, "is a property list with no CLIENT_ID", hint);
  }
  const scheme =
    textField(file, fields, "REVERSED_CLIENT_ID") ?? clientId.split(".").reverse().join(".");
  return { provider: google(), clientId, kind: "ios", redirectUris: [`${scheme}:/oauth2redirect`] };
}
