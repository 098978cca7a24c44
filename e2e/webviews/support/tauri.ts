// Tauri's Rust side, after the source of its plugins and the sample's lib.rs.
import type { Browser, BrowserContext, Page } from "playwright-core";
import { onTestFinished } from "vitest";
import { bundle, fromRoot } from "../../support/bundle.js";
import { openWindow } from "./web-view.js";

/** The commands of the http plugin. Like it, they follow redirects unless the limit is 0. */
function httpCommands() {
  const exchanges: { send(): Promise<Response>; abort: AbortController; body?: Buffer }[] = [];
  return {
    "plugin:http|fetch": ({ clientConfig: { url, method, data, maxRedirections, ...config } }) => {
      const headers = new Headers(config.headers);
      if (!headers.has("origin")) headers.set("origin", "tauri://localhost");
      if (headers.get("origin") === "") headers.delete("origin");
      const abort = new AbortController();
      const redirect = maxRedirections === 0 ? "manual" : "follow";
      const body = data && new Blob([new Uint8Array(data)]);
      const send = () => fetch(url, { method, headers, body, redirect, signal: abort.signal });
      return exchanges.push({ send, abort }) - 1;
    },
    "plugin:http|fetch_send": async ({ rid }) => {
      const response = await exchanges[rid].send();
      exchanges[rid].body = Buffer.from(await response.arrayBuffer());
      const { status, statusText, url } = response;
      return { status, statusText, url, headers: [...response.headers], rid };
    },
    // The last byte says whether the body has ended.
    "plugin:http|fetch_read_body": ({ rid }) => {
      const { body } = exchanges[rid];
      exchanges[rid].body = undefined;
      return body?.length ? [...body, 0] : [1];
    },
    "plugin:http|fetch_cancel": ({ rid }) => exchanges[rid].abort.abort(),
    "plugin:http|fetch_cancel_body": () => {},
  };
}

/** A computer with the app installed. Its disk and keychain outlast each run. */
export function tauriDevice(browser: Browser) {
  let context: BrowserContext;
  const device = {
    file: "[]",
    keychain: { key: undefined as string | undefined, locked: false },
    opened: [] as string[],

    /** Starts the app, with one window. */
    async start(url: string, { launchLink }: { launchLink?: string } = {}): Promise<Page> {
      const entries = new Map(JSON.parse(device.file));
      const commands = {
        ...httpCommands(),
        "plugin:deep-link|get_current": () => (launchLink ? [launchLink] : null),
        "plugin:opener|open_url": (args) => void device.opened.push(args.url),
        "plugin:store|load": () => 1,
        "plugin:store|keys": () => [...entries.keys()],
        "plugin:store|get": ({ key }) => [entries.get(key) ?? null, entries.has(key)],
        "plugin:store|set": ({ key, value }) => void entries.set(key, value),
        "plugin:store|delete": ({ key }) => entries.delete(key),
        "plugin:store|save": () => {
          device.file = JSON.stringify([...entries]);
        },
        store_key: ({ newKey }) => {
          if (device.keychain.locked) throw new Error("Couldn't access platform secure storage");
          device.keychain.key ??= newKey;
          return device.keychain.key;
        },
      };
      context = await browser.newContext();
      onTestFinished(() => context.close());
      await context.exposeFunction("toRust", async (command, args) => {
        try {
          return { result: await commands[command](args) };
        } catch (error) {
          return { error: `${command}: ${error.message}` };
        }
      });
      const ipc = await bundle("e2e/webviews/support/guest/tauri-ipc.js", {
        format: "iife",
        nodePaths: [fromRoot("apps/samples/node_modules")],
      });
      await context.addInitScript(ipc.code);
      return openWindow(context, url);
    },
    openWindow: (url: string) => openWindow(context, url),
    end: () => context.close(),

    /** A link for the running app, which every window is told of. */
    async openLink(link: string): Promise<void> {
      const tell = (page: Page) =>
        page.evaluate((urls) => globalThis.fromRust("deep-link://new-url", urls), [link]);
      await Promise.all(context.pages().map(tell));
    },
  };
  return device;
}
