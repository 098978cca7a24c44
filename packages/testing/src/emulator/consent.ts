import type { ConsentPrompt, ConsentRequest } from "./attempts.js";
import type { EmulatorClient } from "./clients.js";
import type { Consent } from "./grants.js";
import { type Call, oauthError, type Reply } from "./http.js";
import { consentPage } from "./pages.js";
import { offeredFiles, pick } from "./picker.js";
import { fullScope, withOpenId } from "./scopes.js";
import { randomToken } from "./secrets.js";
import { type ConsentChoice, checkChoice } from "./settings.js";
import type { State } from "./state.js";

/** Shows the consent page, or answers for the user when consent is automatic. */
export function ask(state: State, prompt: ConsentPrompt): Reply {
  const { autoConsent } = state.settings;
  if (autoConsent) {
    return prompt.answer(decide(state, prompt, autoConsent === true ? {} : autoConsent));
  }
  const id = randomToken();
  state.openPages.set(id, prompt);
  const selected = state.users.find(prompt.loginHint) ?? state.users.get();
  const files = prompt.picker ? offeredFiles(state, prompt.picker, selected) : [];
  return consentPage(id, prompt, state.users.all, selected, files);
}

/** Handles the consent page's form. */
export function submitConsent(state: State, { form }: Call): Reply {
  const id = form.get("page") ?? "";
  const prompt = state.openPages.get(id);
  if (!prompt) throw oauthError("invalid_request", "This page was already used. Sign in again.");
  const consent = decide(state, prompt, {
    deny: form.get("decision") !== "allow",
    scopes: form.getAll("scope"),
    pickedFiles: form.getAll("file"),
    user: form.get("user") ?? undefined,
    timeLimitSeconds: form.get("limit") ? Number(form.get("limit")) : undefined,
  });
  state.openPages.delete(id);
  return prompt.answer(consent);
}

/** Turns the user's choice into a consent, or into nothing for a refusal. */
export function decide(
  state: State,
  { client, scopes: asked, loginHint, picker }: ConsentRequest,
  choice: ConsentChoice,
): Consent | undefined {
  checkChoice(choice);
  const user = state.users.get(choice.user ?? state.users.find(loginHint)?.sub);
  if (client.state === "org_internal" && !user.hd) {
    throw oauthError("org_internal", "This client is restricted to its organization.", 403);
  }
  const ticked = choice.scopes?.map(fullScope) ?? asked;
  const scopes = asked.filter((scope) => ticked.includes(scope));
  if (choice.deny || scopes.length === 0) return undefined;
  const pickedFiles = picker && pick(state, picker, user, choice.pickedFiles);
  const { timeLimitSeconds } = choice;
  return { client, user, scopes: withOpenId(scopes), timeLimitSeconds, pickedFiles };
}

/** Stops a test that ticks a box which the page would not have, as that is likely a typo. */
export function checkOffered(request: ConsentRequest, choice: ConsentChoice): void {
  checkChoice(choice);
  if (choice.pickedFiles && !request.picker) {
    throw new TypeError("The app did not open the Picker, which takes trigger_onepick=true.");
  }
  const offered = withOpenId(request.scopes);
  const stray = choice.scopes?.find((scope) => !offered.includes(fullScope(scope)));
  if (stray !== undefined) {
    throw new TypeError(`The app did not ask for "${stray}", only for ${offered.join(" ")}.`);
  }
}

/** Throws when a Workspace admin has blocked the client. */
export function checkAdminPolicy(client: EmulatorClient): void {
  if (client.state === "admin_blocked") {
    throw oauthError("admin_policy_enforced", "Access is blocked by your administrator.");
  }
}
