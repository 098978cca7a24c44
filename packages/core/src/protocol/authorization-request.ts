import { withQuery } from "../base/encoding.js";
import { invalidArgument } from "../base/errors.js";
import { isText, type Json } from "../base/json.js";
import { exactly } from "./patterns.js";
import type { Parties, Provider } from "./provider.js";
import { asksForIdentity, unique } from "./scopes.js";

/** What the app asked for, checked and with its defaults filled in. */
export interface SignInRequest {
  account: string;
  scopes: string[];
  /** Declined at an earlier sign-in and not asked for now. The new grant remembers them. */
  declinedScopes?: string[];
  /** The user whose working grant this one extends. Nobody else may replace it. */
  subject?: string;
  expiresAt: number;
  loginHint?: string;
  prompt?: string;
  appData?: Json;
}

/** New for each attempt. */
export interface AttemptSecrets {
  state: string;
  nonce: string;
  verifier: string;
  challenge: string;
  pkceMethod: PkceMethod;
}

export type PkceMethod = "S256" | "plain";

/** All that is needed to finish a sign-in once the browser has opened. It is a stored format. */
export interface Attempt extends Omit<SignInRequest, "loginHint" | "prompt"> {
  redirectUri: string;
  state: string;
  verifier: string;
  nonce?: string;
}

/** They carry the flow's security or, like a request object, would replace those that do. */
export const PROTECTED_PARAMETER: RegExp = new RegExp(
  exactly(
    "client_id",
    "client_secret",
    "redirect_uri",
    "response_type",
    "response_mode",
    "scope",
    "state",
    "nonce",
    "code_challenge",
    "code_challenge_method",
    "code_verifier",
    "request",
    "request_uri",
  ),
);

export function isEmailAddress(account: string): boolean {
  return /^[^@\s]+@[^@\s]+$/.test(account);
}

export function checkExtraParameters(extra: Record<string, string>): void {
  for (const [name, value] of Object.entries(extra)) {
    const what = `extra parameter "${name}"`;
    if (PROTECTED_PARAMETER.test(name)) throw invalidArgument(what, "none that the flow sets");
    if (!isText(value)) throw invalidArgument(what, "its value as text");
  }
}

/** The `prompt` to send: the app's, with `consent` added where the grant would be useless without. */
function promptFor(
  { dialect }: Provider,
  { scopes, usesDpop }: { scopes: string[]; usesDpop: boolean },
  asked: string | undefined,
): string | undefined {
  // OpenID Connect Core §11: offline access is only granted with explicit consent.
  const forOfflineAccess = scopes.includes("offline_access") && !dialect?.offlineNeedsNoConsent;
  // Google binds no refresh token to a key unless the user consents anew.
  const forDpop = usesDpop && dialect?.dpopBindsCode;
  if (asked === "none" || !(forOfflineAccess || forDpop)) return asked || undefined;
  return unique([...(asked?.match(/\S+/g) ?? []), "consent"]).join(" ");
}

/** RFC 6749 §4.1.1 with RFC 7636 §4.3. */
export function buildAuthorizationRequest(
  { provider, clientId, dpop }: Parties & { dpop?: object },
  { loginHint, prompt, ...request }: SignInRequest,
  redirectUri: string,
  { secrets, extra }: { secrets: AttemptSecrets; extra: Record<string, string> },
): { attempt: Attempt; url: string } {
  checkExtraParameters(extra);
  const { account, scopes } = request;
  const { state, verifier } = secrets;
  const nonce = asksForIdentity(provider, scopes) ? { nonce: secrets.nonce } : {};
  const hint = loginHint ?? (isEmailAddress(account) ? account : extra.login_hint);
  const hintName = provider.dialect?.loginHintParameter;
  const url = withQuery(provider.authorizationEndpoint, {
    ...extra,
    client_id: clientId,
    redirect_uri: redirectUri,
    response_type: "code",
    scope: scopes.join(" ") || undefined,
    code_challenge: secrets.challenge,
    code_challenge_method: secrets.pkceMethod,
    state,
    ...nonce,
    ...(hintName ? { [hintName]: extra[hintName] ?? hint } : { login_hint: hint }),
    prompt: promptFor(provider, { scopes, usesDpop: Boolean(dpop) }, prompt ?? extra.prompt),
  });
  return { attempt: { ...request, redirectUri, state, verifier, ...nonce }, url };
}
