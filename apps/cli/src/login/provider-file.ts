// The file of `--provider FILE`: a `Provider` as JSON. No error quotes a value in it.
import { decodeTextFile, OAuthError, type Provider } from "@native-oauth/core";
import { readSmallFile } from "../input-file.js";

/** The values of `clientAuthentication`, and of `--client-auth`. */
export const CLIENT_AUTHENTICATIONS = ["client_secret_post", "client_secret_basic"] as const;

type Fields = Record<string, unknown>;
/** A test, and what it expects in words. */
type Rule = [test: (value: unknown) => boolean, expected: string];

function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function isText(value: unknown): value is string {
  return typeof value === "string";
}

function isPattern(value: unknown): boolean {
  try {
    return isText(value) && Boolean(RegExp(value, "i"));
  } catch {
    return false;
  }
}

function listOf(test: Rule[0], expected: string): Rule {
  return [(value) => Array.isArray(value) && value.every(test), `a list of ${expected}`];
}

function textsBy(isKey: Rule[0], expected: string): Rule {
  const isEntry = ([key, text]: [string, unknown]): boolean => isKey(key) && isText(text);
  return [(value) => isFields(value) && Object.entries(value).every(isEntry), expected];
}

const TEXT: Rule = [isText, "text"];
const TEXTS = listOf(isText, "texts");
const NAMED_TEXTS = textsBy(isText, "an object of texts");
const FLAG: Rule = [(value) => typeof value === "boolean", "true or false"];
const PATTERN: Rule = [isPattern, "a regular expression"];
const ADDRESS: Rule = [(value) => isText(value) && /^https?:\/\/\S+$/i.test(value), "a URL"];

const PROVIDER_RULES: Record<string, Rule> = {
  issuer: TEXT,
  authorizationEndpoint: ADDRESS,
  tokenEndpoint: ADDRESS,
  revocationEndpoint: ADDRESS,
  deviceAuthorizationEndpoint: ADDRESS,
  jwksUri: ADDRESS,
  discoveredTokenEndpoint: ADDRESS,
  sendsIssuer: FLAG,
  clientAuthentication: [
    (value) => CLIENT_AUTHENTICATIONS.some((method) => method === value),
    CLIENT_AUTHENTICATIONS.join(" or "),
  ],
  apiHosts: listOf((host) => isText(host) && /^[\w.-]+$/.test(host), "plain host names"),
  dialect: [isFields, "an object"],
} satisfies Partial<Record<keyof Provider, Rule>>;

const DIALECT_RULES: Record<string, Rule> = {
  scopePrefix: TEXT,
  scopeSpellings: textsBy(isPattern, "an object of regular expressions and their replacements"),
  scopesOptional: FLAG,
  scopeCovers: PATTERN,
  scopeConflicts: PATTERN,
  tokenPerApi: [
    (value) =>
      isFields(value) &&
      isText(value.defaultApi) &&
      [value.sharedScopes, value.exclusiveScopes ?? []].every(TEXTS[0]),
    'an object with a text as "defaultApi" and a list of texts as "sharedScopes"',
  ],
  unlistedScopes: PATTERN,
  renamedScopes: NAMED_TEXTS,
  identityScopes: TEXTS,
  deviceScopes: TEXTS,
  offlineNeedsNoConsent: FLAG,
  loginHintParameter: TEXT,
  redirectUriPattern: PATTERN,
  bearerTypes: TEXTS,
  extraFields: TEXTS,
  ignoredInEmail: PATTERN,
  mailboxDomains: TEXTS,
  signInNameClaim: TEXT,
  revokesByDelete: FLAG,
  issuerAlias: TEXT,
  authenticatesOnlyAtTokenEndpoint: FLAG,
  dpopBindsCode: FLAG,
  keepsRefreshToken: FLAG,
  refusals: listOf(
    (one) =>
      isFields(one) && isPattern(one.match) && [one.code ?? "", one.hint ?? ""].every(isText),
    'objects with a regular expression as "match"',
  ),
  hints: NAMED_TEXTS,
} satisfies Partial<Record<keyof NonNullable<Provider["dialect"]>, Rule>>;

/** The fields of a provider file: both endpoints, or an issuer whose metadata has the rest. */
export async function readProviderFile(path: string): Promise<Partial<Provider>> {
  const label = `The provider file "${path}"`;
  const fields = await parseObject(decodeTextFile(await readSmallFile(path, label), label), label);
  const provider: Partial<Provider> = checked(fields, PROVIDER_RULES, label);
  if (!provider.issuer && !(provider.authorizationEndpoint && provider.tokenEndpoint)) {
    const hint = 'Give "issuer", or both "authorizationEndpoint" and "tokenEndpoint".';
    throw new OAuthError("invalid_file", `${label} does not say where to sign in.`, hint);
  }
  const dialect = provider.dialect && checked({ ...provider.dialect }, DIALECT_RULES, label);
  return dialect ? { ...provider, dialect } : provider;
}

async function parseObject(contents: string, label: string): Promise<Fields> {
  const { default: stripComments } = await import("strip-json-comments");
  // Neither a Markdown fence nor a comment takes its line away, so line numbers stay right.
  const text = stripComments(contents.replace(/^```\w*|```$/g, ""), { trailingCommas: true });
  let reason = "is not a JSON object";
  try {
    const value: unknown = JSON.parse(text);
    if (isFields(value)) return value;
  } catch (error) {
    // The rest of the parser's message quotes the text.
    const position = /at position (\d+)/.exec((error as Error).message)?.[1];
    const line = position && text.slice(0, Number(position)).split("\n").length;
    reason = `is not valid JSON${line ? ` at line ${line}` : ""}`;
  }
  const hint = "Write one object, with each name and text in plain double quotes.";
  throw new OAuthError("invalid_file", `${label} ${reason}.`, hint);
}

/** A misspelt field would be ignored, and with `apiHosts` that would lift a guard. */
function checked(fields: Fields, rules: Record<string, Rule>, label: string): Fields {
  const given = Object.entries(fields).filter(([, value]) => value !== null);
  for (const [name, value] of given) {
    const rule = Object.hasOwn(rules, name) ? rules[name] : undefined;
    if (!rule) {
      const hint = /^(installed|web)$/.test(name)
        ? "This is a client file. Pass it as --client FILE."
        : `Its fields are: ${Object.keys(rules).join(", ")}.`;
      const message = `${label} has an unknown field "${name.slice(0, 40)}".`;
      throw new OAuthError("invalid_file", message, hint);
    }
    const [test, expected] = rule;
    if (!test(value)) {
      const message = `${label} has a field "${name}" that is not ${expected}.`;
      throw new OAuthError("invalid_file", message, "Correct that field.");
    }
  }
  return Object.fromEntries(given);
}
