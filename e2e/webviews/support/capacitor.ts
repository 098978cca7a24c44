// Capacitor's Java side, after its source and that of the plugins, under the real native-bridge.js.
import { readFileSync } from "node:fs";
import type { Browser, BrowserContext, Page } from "playwright-core";
import { onTestFinished } from "vitest";
import { fromRoot } from "../../support/bundle.js";
import { openWindow } from "./web-view.js";

const read = (path: string) => readFileSync(fromRoot(`apps/samples/${path}`), "utf8");
const BRIDGE = read("node_modules/@capacitor/android/capacitor/src/main/assets/native-bridge.js");
const { loggingBehavior } = JSON.parse(read("capacitor/capacitor.config.json"));

async function request({ url, method, headers, data, disableRedirects }) {
  const redirect = disableRedirects ? "manual" : "follow";
  const response = await fetch(url, { method, headers, body: data, redirect });
  const text = await response.text();
  const isJson = text && response.headers.get("content-type")?.includes("application/json");
  return {
    status: response.status,
    headers: Object.fromEntries(response.headers),
    url: response.url,
    data: isJson ? JSON.parse(text) : text,
  };
}

/** What a debug build injects before the bridge. */
function preamble(plugins: Record<string, object>, patchesFetch: boolean): string {
  const PluginHeaders = Object.entries(plugins).map(([name, methods]) => ({
    name,
    methods: [
      ...Object.keys(methods).map((method) => ({ name: method, rtype: "promise" })),
      ...[{ name: "addListener" }, { name: "removeListener" }],
    ],
  }));
  const globals = { DEBUG: true, isLoggingEnabled: loggingBehavior !== "none", Plugins: {} };
  return `window.Capacitor = ${JSON.stringify({ ...globals, PluginHeaders })};
    window.WEBVIEW_SERVER_URL = location.origin;
    window.androidBridge = { postMessage: (message) => void toJava(message) };
    window.CapacitorHttpAndroidInterface = { isEnabled: () => ${patchesFetch} };`;
}

interface Start {
  /** The intent that the activity is created with. */
  launchLink?: string;
  /** The intent that follows at once, when Android restores an activity that it had ended. */
  newLink?: string;
  /** `plugins.CapacitorHttp.enabled`. */
  patchesFetch?: boolean;
}

/** A phone with the app installed. Its storage outlasts each run. */
export function androidDevice(browser: Browser) {
  const storage = new Map<string, string>();
  let context: BrowserContext;
  let page: Page;
  let listeners: Map<string, object>;

  const answer = (target: Page, message: object) =>
    target
      .evaluate((data) => globalThis.androidBridge.onmessage({ data }), JSON.stringify(message))
      // The app may have been ended meanwhile.
      .catch(() => {});
  const notify = (target: Page, event: string, data = {}) =>
    answer(target, { ...listeners.get(event), success: true, save: true, data });

  const device = {
    opened: [] as string[],
    tabIsOpen: false,
    logcat: [] as string[],

    async start(url: string, { launchLink, newLink, patchesFetch = false }: Start = {}) {
      listeners = new Map();
      const plugins = {
        App: { getLaunchUrl: () => launchLink && { url: launchLink } },
        Browser: {
          open(options) {
            device.opened.push(options.url);
            device.tabIsOpen = true;
          },
          close() {
            device.tabIsOpen = false;
          },
        },
        CapacitorHttp: { request },
        SecureStorage: {
          internalGetItem: ({ prefixedKey }) => ({ data: storage.get(prefixedKey) ?? null }),
          internalSetItem: ({ prefixedKey, data }) => void storage.set(prefixedKey, data),
          internalRemoveItem: ({ prefixedKey }) => ({ success: storage.delete(prefixedKey) }),
          internalGetPrefixedKeys: ({ prefix }) => ({
            keys: [...storage.keys()].filter((key) => key.startsWith(prefix)),
          }),
        },
      };
      context = await browser.newContext();
      onTestFinished(() => context.close());
      context.on("console", async (message) => {
        const values = message.args().map((value) => value.jsonValue().catch(() => ""));
        device.logcat.push(JSON.stringify(await Promise.all(values)));
      });
      await context.exposeBinding("toJava", async ({ page: from }, message) => {
        const { options, ...call } = JSON.parse(message);
        if (call.methodName === "addListener") {
          listeners.set(options.eventName, call);
          // The App plugin keeps a link until there is a listener, the launch link too.
          const kept = options.eventName === "appUrlOpen" && (newLink ?? launchLink);
          if (kept) await notify(from, "appUrlOpen", { url: kept });
          return;
        }
        try {
          const data = await plugins[call.pluginId][call.methodName](options);
          await answer(from, { ...call, success: true, save: false, data });
        } catch ({ message }) {
          await answer(from, { ...call, success: false, save: false, error: { message } });
        }
      });
      await context.addInitScript(preamble(plugins, patchesFetch) + BRIDGE);
      page = await openWindow(context, url);
      return page;
    },
    end: () => context.close(),
    openLink: (url: string) => notify(page, "appUrlOpen", { url }),
    closeTab: () => notify(page, "browserFinished"),
  };
  return device;
}
