// The client lives in the main process. The window is only ever told a line of text.
/** @import { Phase, Session } from "@native-oauth/desktop" */
import { join } from "node:path";
import {
  createDesktopClient,
  keychainStore,
  OAuthError,
  observer,
  readClientFile,
} from "@native-oauth/desktop";
import { deepLinks, electronLinks, schemeRedirectUri } from "@native-oauth/scheme-redirect";
import { app, BrowserWindow, clipboard, dialog, Menu, shell } from "electron";
import { storeKey } from "./store-key.js";

/** The bundle id of the iOS client in client.plist. */
const SCHEME = "com.example.app";
const appName = "native-oauth-electron-sample";

/** @type {Record<Phase["type"], string>} */
const PHASES = {
  opening: "Opening your browser…",
  waiting: "Waiting for you in the browser…",
  exchanging: "Finishing the sign-in…",
  signed_in: "Signed in",
  sign_in_failed: "The sign-in failed",
  refreshed: "Signed in, with a new token",
  sign_in_needed: "Your sign-in has ended. Sign in again",
  signed_out: "Not signed in",
};

/** @param {unknown} error */
function report(error) {
  const hint = error instanceof OAuthError ? error.hint : "";
  dialog.showErrorBox(error instanceof Error ? error.message : String(error), hint);
}

/** @returns {Promise<void>} */
async function start() {
  // Unpackaged, the system must be told which app the Electron binary is to run.
  app.setAsDefaultProtocolClient(
    SCHEME,
    process.execPath,
    app.isPackaged ? [] : [app.getAppPath()],
  );
  // Before the first await, or macOS's link for a cold start is missed.
  const links = deepLinks({
    platform: electronLinks({ app, shell, argv: process.argv }),
    redirectUri: schemeRedirectUri(SCHEME),
  });

  await app.whenReady();
  const window = new BrowserWindow({ width: 480, height: 200 });
  await window.loadFile("index.html");

  let signInAddress = "";
  /** @param {Phase} phase */
  const onPhase = (phase) => {
    if (phase.type === "opening") signInAddress = phase.url;
    // A later version may add phases.
    if (phase.type in PHASES) window.setTitle(PHASES[phase.type]);
  };

  const directory = app.getPath("userData");
  const key = storeKey(join(directory, "store-key"), report);
  const { clientId } = await readClientFile(join(app.getAppPath(), "client.plist"));
  const client = await createDesktopClient({
    appName,
    clientId,
    store: keychainStore({ appName, directory, key }),
    launcher: links,
    receiver: links,
    observer: observer({ onPhase }),
    onEvent: ({ type, error }) => type === "browser_failed" && report(error),
  });

  /** @param {Session | undefined} session */
  const show = (session) => {
    if (!session) window.setTitle(PHASES.signed_out);
    else if (session.signInNeeded) window.setTitle(PHASES.sign_in_needed);
    else window.setTitle(`Signed in as ${session.identity?.email}`);
    window.show();
  };
  // An app never needs to do this by hand. It is here to show an account's phases.
  const refresh = async () => {
    const session = await client.restore();
    await session?.accessToken({ rejected: await session.accessToken() });
  };
  const submenu = [
    { label: "Sign in", click: () => client.authorize({ scopes: ["email"] }).then(show, report) },
    { label: "Copy the sign-in address", click: () => clipboard.writeText(signInAddress) },
    { label: "Refresh the token", click: () => refresh().catch(report) },
    { label: "Sign out", click: () => client.forget().then(() => show(undefined), report) },
  ];
  Menu.setApplicationMenu(
    Menu.buildFromTemplate([{ role: "appMenu" }, { label: "Account", submenu }]),
  );

  await links.resume(client, { onSignIn: show, onError: report });
  await client.restore().then(show, report);
}

if (app.requestSingleInstanceLock()) {
  // Not awaited: Electron becomes ready only once this module has finished.
  start().catch((error) => {
    report(error);
    app.quit();
  });
} else {
  // The running instance has been handed this one's arguments, and so the link.
  app.quit();
}
