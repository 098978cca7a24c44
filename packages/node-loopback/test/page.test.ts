import type { RedirectOutcome } from "@native-oauth/core";
import type { LoopbackOptions } from "@native-oauth/node-loopback";
import { afterEach, expect, test, vi } from "vitest";
import { listening, problem, signedIn } from "./support.js";

const MARKUP = `<img src=x onerror="alert('&')">`;
const ESCAPED = "&#60;img src=x onerror=&#34;alert(&#39;&#38;&#39;)&#34;&#62;";

async function pageFor(outcome: RedirectOutcome, options: LoopbackOptions = {}) {
  const { uri } = await listening(options, () => outcome);
  return (await fetch(`${uri}?code=secret-code`)).text();
}

afterEach(() => vi.restoreAllMocks());

test.each<[RedirectOutcome, ...string[]]>([
  [signedIn, "You are signed in", "using Notes as user@example.com", "return to Notes"],
  [{ ...signedIn, identity: undefined }, "You are signed in"],
  [{ ...signedIn, missingScopes: ["drive"] }, "limited access", "<li>drive</li>"],
  [problem("failed", "access_denied"), "Access was not granted", "gave Notes no access"],
  [problem("failed", "cancelled"), "was cancelled"],
  [
    problem("failed", "invalid_client"),
    "Sign-in failed",
    "The cause.",
    "The fix.",
    "invalid_client",
  ],
  [problem("ignored", "state_mismatch"), "not part of the current sign-in", "newest tab"],
])("the page tells outcome %#: %j", async (outcome, ...phrases) => {
  const html = await pageFor(outcome, { appName: "Notes" });
  for (const phrase of phrases) expect(html).toContain(phrase);
  expect(html).not.toMatch(/secret-code|undefined/);
});

test.each(["access_denied", "cancelled"] as const)(
  "%s shows no advice for developers",
  async (code) => {
    const html = await pageFor(problem("failed", code), { appName: "Notes" });
    expect(html).toContain("start again from Notes");
    expect(html).not.toMatch(new RegExp(`The cause|The fix|>${code}<`));
  },
);

test("the page is not cached, framed or sniffed, and sends no referrer", async () => {
  const { headers } = await fetch((await listening()).uri);
  expect(Object.fromEntries(headers)).toMatchObject({
    "cache-control": "no-store",
    "referrer-policy": "no-referrer",
    "content-security-policy": expect.stringMatching(/default-src 'none'.*frame-ancestors 'none'/),
    "x-content-type-options": "nosniff",
  });
});

test.each<[string, RedirectOutcome, LoopbackOptions]>([
  ["an error", problem("failed", "provider_error", MARKUP), {}],
  ["a name", { ...signedIn, identity: { subject: "1", name: `\u202e${MARKUP}` } }, {}],
  ["a scope", { ...signedIn, missingScopes: [MARKUP] }, {}],
  ["the app's name", signedIn, { appName: MARKUP }],
  [
    "a translation",
    signedIn,
    { translate: () => ({ lang: MARKUP, title: MARKUP, footnote: MARKUP }) },
  ],
  [
    "an app's own page",
    problem("failed", "provider_error", MARKUP),
    { page: ({ message }) => message },
  ],
])("markup in %s stays text", async (_, outcome, options) => {
  const html = await pageFor(outcome, options);
  expect(html).toContain(ESCAPED);
  expect(html).not.toMatch(/<img|\u202e/);
});

test("a translation replaces the texts that it gives, also in an app's own page", async () => {
  const html = await pageFor(
    { ...signedIn, missingScopes: ["drive"] },
    {
      translate: ({ status }) => ({ lang: "de", title: `Grüße: ${status}` }),
      page: ({ lang, title, kind, items }) => `${lang}|${title}|${kind}|${items}`,
    },
  );
  expect(html).toMatch(/^de\|Grüße: signed_in\|partial\|drive<script>/);
});

test.each(["page", "translate"])(
  "a %s function that throws gives the default page",
  async (name) => {
    const warn = vi.spyOn(console, "warn").mockReturnValue();
    const html = await pageFor(signedIn, { [name]: () => JSON.parse("{") });
    expect(html).toContain("You are signed in");
    expect(warn).toHaveBeenCalledOnce();
  },
);
