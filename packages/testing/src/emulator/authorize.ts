import type { Authorization } from "./attempts.js";
import { ask, checkAdminPolicy, decide } from "./consent.js";
import type { Consent } from "./grants.js";
import { type Call, oauthError, type Reply, required } from "./http.js";
import { ISSUER } from "./keys.js";
import { openPickedFiles, readPicker } from "./picker.js";
import { checkRedirect } from "./redirects.js";
import { fullScope, parseScopes } from "./scopes.js";
import { randomToken, sha256 } from "./secrets.js";
import type { State } from "./state.js";

const CODE_SECONDS = 600;
// https://www.rfc-editor.org/rfc/rfc7636#section-4.1
const VERIFIER = /^[\w.~-]{43,128}$/;
const S256_CHALLENGE = /^[\w-]{43}$/;
const PROMPTS = ["none", "consent", "select_account"];

/** The authorization endpoint. */
export function authorize(state: State, call: Call): Reply {
  // Android marks its web view in this way.
  if (call.headers["user-agent"]?.includes("; wv)")) {
    throw oauthError("disallowed_useragent", "Sign-in is not allowed in a web view.", 403);
  }
  const request = readAuthorization(state, call.url.searchParams);
  const answer = (consent: Consent | undefined): Reply => ({
    status: 302,
    headers: { location: redirectUrl(state, request, consent) },
    body: "",
  });
  if (request.prompts.includes("none")) return answer(earlierConsent(state, request));
  return ask(state, { ...request, answer });
}

/** Checks a request. What it throws, Google shows in the browser and never tells the app. */
export function readAuthorization(state: State, query: URLSearchParams): Authorization {
  for (const [name, value] of query) if (value) required(query, name);
  const client = state.clients.identify(required(query, "client_id"));
  const redirectUri = required(query, "redirect_uri");
  checkRedirect(client, redirectUri);
  if (required(query, "response_type") !== "code") {
    throw oauthError("unsupported_response_type", "response_type must be code.");
  }
  const scopes = parseScopes(required(query, "scope"), state.settings);
  const needsPkce = client.type !== "web" && state.settings.pkce === "required";
  if (needsPkce || query.has("code_challenge")) checkChallenge(query);
  const prompts = query.get("prompt")?.split(" ").filter(Boolean) ?? [];
  const conflicting = prompts.includes("none") && prompts.length > 1;
  if (conflicting || prompts.some((prompt) => !PROMPTS.includes(prompt))) {
    throw oauthError("invalid_request", `Invalid prompt: ${prompts.join(" ")}`);
  }
  checkAdminPolicy(client);
  if (client.type === "ios") state.appCheck.check(query);
  const picker = readPicker(state, query, { scopes, prompts });
  return {
    client,
    scopes,
    redirectUri,
    prompts,
    query,
    picker,
    loginHint: query.get("login_hint"),
  };
}

/** Where the browser goes after the user's answer. A consent gets a code. */
export function redirectUrl(
  state: State,
  request: Authorization,
  consent: Consent | undefined,
): string {
  const response = new URLSearchParams();
  const appState = request.query.get("state");
  if (appState !== null) response.set("state", appState);
  response.set("iss", ISSUER);
  if (consent) {
    const code = randomToken("4/", state.settings.largestTokens ? 256 : 73);
    state.codes.set(code, { request, consent, deadline: state.clock.deadline(CODE_SECONDS) });
    openPickedFiles(state, consent);
    if (consent.pickedFiles?.length) response.set("picked_file_ids", consent.pickedFiles.join(","));
    response.set("code", code);
    response.set("scope", redirectScopes(state, consent).join(" "));
    response.set("authuser", "0");
    if (consent.user.hd) response.set("hd", consent.user.hd);
    response.set("prompt", request.prompts.includes("none") ? "none" : "consent");
  } else {
    response.set("error", request.prompts.includes("none") ? "consent_required" : "access_denied");
  }
  return `${request.redirectUri}${request.redirectUri.includes("?") ? "&" : "?"}${response}`;
}

/** Checks an exchange's verifier: https://www.rfc-editor.org/rfc/rfc7636#section-4.6. */
export function checkVerifier({ query }: Authorization, verifier: string | null): void {
  const challenge = query.get("code_challenge");
  if (challenge === null) {
    // Ignoring it would allow a downgrade: https://www.rfc-editor.org/rfc/rfc9700#section-4.8.
    if (verifier) throw oauthError("invalid_grant", "code_verifier or verifier is not needed.");
    return;
  }
  if (!verifier) throw oauthError("invalid_grant", "Missing code verifier.");
  const derived = query.get("code_challenge_method") === "S256" ? sha256(verifier) : verifier;
  if (!VERIFIER.test(verifier) || derived !== challenge) {
    throw oauthError("invalid_grant", "Invalid code verifier.");
  }
}

/** Google's redirect names `email` and `profile` twice: in short and by URL. */
function redirectScopes({ settings }: State, { scopes }: Consent): string[] {
  const short = ["email", "profile"].filter((name) => scopes.includes(fullScope(name)));
  return settings.strict ? [...short, ...scopes] : scopes;
}

function checkChallenge(query: URLSearchParams): void {
  const challenge = required(query, "code_challenge");
  const method = query.get("code_challenge_method") ?? "plain";
  if (method !== "S256" && method !== "plain") {
    throw oauthError("invalid_request", `Invalid code_challenge_method: ${method}`);
  }
  if (!(method === "S256" ? S256_CHALLENGE : VERIFIER).test(challenge)) {
    throw oauthError("invalid_request", `code_challenge is not a valid ${method} challenge.`);
  }
}

function earlierConsent(state: State, request: Authorization): Consent | undefined {
  const consent = decide(state, request, {});
  if (!consent) return undefined;
  const granted = state.grants.of(consent.user, request.client).flatMap(({ scopes }) => scopes);
  return request.scopes.every((scope) => granted.includes(scope)) ? consent : undefined;
}
