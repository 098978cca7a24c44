import type { RedirectOutcome } from "@native-oauth/core";

/** All the words of the result page, as plain text. An empty one is left out. */
export interface PageText {
  /** The language of the rest, as a BCP 47 tag. */
  lang: string;
  title: string;
  /** Who signed in, or what went wrong. */
  message: string;
  /** The fix, or the sentence that introduces `items`. */
  detail: string;
  /** The scopes that the user declined. */
  items: readonly string[];
  /** What to do now. */
  next: string;
  /** Small print: the error's code. */
  footnote: string;
}

/** The page's texts, already escaped for HTML, and the kind of outcome. */
export interface PageContent extends PageText {
  kind: "signed_in" | "partial" | "failed" | "ignored";
}

const GOOGLE_SCOPE_PREFIX = "https://www.googleapis.com/auth/";

/** The default texts for an outcome. */
export function englishText(outcome: RedirectOutcome, appName: string | undefined): PageText {
  const app = appName ?? "the app";
  const next = `You can close this tab and return to ${app}.`;
  const base = { lang: "en", message: "", detail: "", items: [], next, footnote: "" };

  if (outcome.status === "signed_in") {
    const who = outcome.identity?.email ?? outcome.identity?.name;
    const message = who ? `You are using ${app} as ${who}.` : "";
    if (outcome.missingScopes.length === 0) return { ...base, title: "You are signed in", message };
    return {
      ...base,
      title: "Signed in with limited access",
      message,
      detail: `These permissions were not granted, so parts of ${app} may not work:`,
      items: outcome.missingScopes.map((scope) => scope.replace(GOOGLE_SCOPE_PREFIX, "")),
    };
  }

  const { code, message, hint } = outcome.error;
  const problem = { ...base, message, detail: hint, footnote: code };
  if (outcome.status === "ignored") {
    return {
      ...problem,
      title: "This tab is not part of the current sign-in",
      next: `Close it and go on in the newest tab, or at the address that ${app} shows.`,
    };
  }
  // Neither is a fault, and their hints are for the app's developer.
  const detail = `If you meant to sign in, start again from ${app}.`;
  if (code === "access_denied") {
    const declined = `This sign-in gave ${app} no access to your account.`;
    return { ...base, title: "Access was not granted", message: declined, detail };
  }
  if (code === "cancelled") return { ...base, title: "Sign-in was cancelled", detail };
  return { ...problem, title: "Sign-in failed" };
}
