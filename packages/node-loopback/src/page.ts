import type { RedirectOutcome } from "@native-oauth/core";
import { defaultLayout } from "./page-layout.js";
import { englishText, type PageContent, type PageText } from "./page-text.js";

/** How an app makes the result page its own. If a function throws, the default stands in. */
export interface PageOptions {
  /** What the page calls the app. */
  appName?: string | undefined;
  /** Returns plain texts to use in place of the English ones. They are escaped afterwards. */
  translate?: ((outcome: RedirectOutcome) => Partial<PageText>) | undefined;
  /** Returns the whole HTML document. It may use inline styles and `data:` URLs, but no script. */
  page?: ((content: PageContent) => string) | undefined;
}

/** Takes the code out of the address bar and the tab's history. The policy names it by its hash. */
const SCRIPT = 'history.replaceState(null,"",location.pathname)';
const SCRIPT_HASH = "sha256-8A+3er73YJf04rRHGhbZwZQACPiiipi9EPduIeAAIDk=";

/** Sent with every answer. The page loads nothing, and its address goes nowhere. */
export const PAGE_HEADERS = {
  "content-type": "text/html; charset=utf-8",
  "content-security-policy": [
    "default-src 'none'",
    `script-src '${SCRIPT_HASH}'`,
    "style-src 'unsafe-inline'",
    "img-src data:",
    "font-src data:",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join("; "),
  "cache-control": "no-store",
  "referrer-policy": "no-referrer",
  "x-content-type-options": "nosniff",
  connection: "close",
};

/** The HTML that tells an outcome. */
export function renderPage(outcome: RedirectOutcome, options: PageOptions): string {
  const english = englishText(outcome, options.appName);
  const kind =
    outcome.status === "signed_in" && outcome.missingScopes.length > 0 ? "partial" : outcome.status;

  const text = attempt(() => escapeText(options.translate?.(outcome) ?? {}, english));
  const content: PageContent = { ...(text ?? escapeText({}, english)), kind };
  const custom: unknown = attempt(() => options.page?.(content));
  const html = typeof custom === "string" ? custom : defaultLayout(content);
  // Browsers move what follows </html> into the body, so this works for any document.
  return `${html}<script>${SCRIPT}</script>`;
}

/** A fault in an app's page must not cost the user a sign-in, but its author should hear of it. */
function attempt<T>(appCode: () => T): T | undefined {
  try {
    return appCode();
  } catch (error) {
    console.warn("native-oauth: the result page fell back to its default.", error);
    return undefined;
  }
}

function escapeText(text: Partial<PageText>, fallback: PageText): PageText {
  return {
    lang: escapeHtml(text.lang ?? fallback.lang),
    title: escapeHtml(text.title ?? fallback.title),
    message: escapeHtml(text.message ?? fallback.message),
    detail: escapeHtml(text.detail ?? fallback.detail),
    items: (text.items ?? fallback.items).map(escapeHtml),
    next: escapeHtml(text.next ?? fallback.next),
    footnote: escapeHtml(text.footnote ?? fallback.footnote),
  };
}

/** Direction overrides go too: in a name, one could reverse the sentence around it. */
function escapeHtml(text: string): string {
  return text
    .replace(/[\u202a-\u202e]/g, "")
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
