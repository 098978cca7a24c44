// Chromium in the place of an app's web view.
import { readFileSync } from "node:fs";
import type { BrowserContext, Page } from "playwright-core";
import { expect, onTestFinished, vi } from "vitest";
import { bundle, fromRoot } from "../../support/bundle.js";
import { replacingConfig } from "../../support/sample-config.js";
import { serve } from "../../support/serve.js";

export const REDIRECT_URI = "com.example.app:/oauth2redirect";

export const eventually = <T>(check: () => T) => vi.waitFor(check, { timeout: 30_000 });

export const shows = (page: Page, text: string) =>
  eventually(async () => expect(await page.locator("output").textContent()).toContain(text));

/** A server for the length of the test. */
export async function serveForTest(handler: (request: Request) => unknown): Promise<string> {
  const server = await serve(handler);
  onTestFinished(server.close);
  return server.origin;
}

async function servePage(sample: string, entry: string, config: object): Promise<string> {
  const { code } = await bundle(entry, {
    alias: { sample: fromRoot(`apps/samples/${sample}`) },
    plugins: [replacingConfig(config)],
  });
  const html = readFileSync(fromRoot(`apps/samples/${sample}/index.html`), "utf8");
  return serveForTest(({ url }) => {
    const [body, type] = url.endsWith("/main.ts") ? [code, "text/javascript"] : [html, "text/html"];
    return new Response(body, { headers: { "content-type": type } });
  });
}

/** Serves a sample whose provider is the emulator, and gives its address. */
export function serveSample(
  sample: string,
  emulator,
  tokenEndpoint = `${emulator.origin}/token`,
): Promise<string> {
  return servePage(sample, `apps/samples/${sample}/main.ts`, {
    // With none of Google's dialect, so its refresh tokens are taken to rotate.
    provider: {
      issuer: "https://accounts.google.com",
      authorizationEndpoint: `${emulator.origin}/o/oauth2/v2/auth`,
      tokenEndpoint,
    },
    clientId: emulator.addClient({ type: "ios" }).id,
    redirectUri: REDIRECT_URI,
    scopes: ["openid", "email"],
    apiUrl: `${emulator.origin}/v1/userinfo`,
  });
}

/** A token endpoint that answers 307, and the requests that followed it. */
export async function redirectingEndpoint() {
  const followed: string[] = [];
  const location = await serveForTest(({ url }) => Response.json(followed.push(url)));
  const origin = await serveForTest(
    () => new Response(null, { status: 307, headers: { location } }),
  );
  return { tokenEndpoint: `${origin}/token`, followed };
}

const CORS = [
  ["access-control-allow-origin", "*"],
  ["access-control-allow-methods", "*"],
  ["access-control-allow-headers", "authorization, *"],
  ["access-control-expose-headers", "*"],
];

/** Runs the suites for a store and a transport over the sample's, in a window that `open` makes. */
export async function expectConformance(sample: string, open: (url: string) => Promise<Page>) {
  const page = await open(await servePage(sample, "e2e/webviews/support/guest/conformance.js", {}));
  await page.exposeFunction("startServer", (index: number) =>
    serveForTest(async (request) => {
      const { url, method } = request;
      if (method === "OPTIONS") return new Response(null, { headers: CORS });
      const body = [...new Uint8Array(await request.arrayBuffer())];
      const { status, headers, text } = await page.evaluate(
        (args) => globalThis.handle(...args),
        [index, url, { method, headers: [...request.headers], body }],
      );
      return new Response(text || null, { status, headers: [...headers, ...CORS] });
    }),
  );
  const { count, failures } = await page.evaluate(() => globalThis.runChecks());
  expect(failures).toEqual([]);
  expect(count).toBeGreaterThan(20);
}

/** Opens a window, and fails the test if its page throws. */
export async function openWindow(context: BrowserContext, url: string): Promise<Page> {
  const page = await context.newPage();
  const errors: Error[] = [];
  page.on("pageerror", (error) => errors.push(error));
  onTestFinished(() => expect(errors).toEqual([]));
  await page.goto(url);
  return page;
}
