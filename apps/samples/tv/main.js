// A device with a screen and no browser: it shows a code, and the user approves on their phone.
import {
  createDesktopClient,
  fileStore,
  OAuthError,
  signInWithDevice,
} from "@native-oauth/desktop";

/** @import { Client, DeviceCode, Session } from "@native-oauth/desktop" */

const appName = "native-oauth-tv-sample";

const [clientFile, ...rest] = process.argv.slice(2);
if (!clientFile || rest.length > 0) {
  console.error("Usage: node main.js CLIENT_FILE");
  process.exit(2);
}

/** @param {DeviceCode} code */
function showCode({ verificationUri, userCode, expiresAt }) {
  console.log(`On your phone, open ${verificationUri} and enter ${userCode}`);
  console.log(`The code works until ${new Date(expiresAt).toLocaleTimeString()}.`);
}

/** @param {Session} session */
async function showHome(session) {
  const response = await session.fetch("https://www.googleapis.com/drive/v3/files");
  console.log(`Signed in as ${session.identity?.email}. Drive answers HTTP ${response.status}.`);
}

/**
 * Whether the stored sign-in is valid. There may be none, or the user has since removed the access.
 * @param {Client} client
 * @returns {Promise<boolean>}
 */
async function showHomeIfSignedIn(client) {
  try {
    const session = await client.restore();
    if (session) await showHome(session);
    return session !== undefined;
  } catch (error) {
    if (error instanceof OAuthError && error.action === "sign_in") return false;
    throw error;
  }
}

// Ctrl-C stands for the remote's Back button.
const back = new AbortController();
process.once("SIGINT", () => back.abort());

try {
  // Such a device has no keychain, and nobody to unlock one.
  const client = await createDesktopClient({ appName, clientFile, store: fileStore({ appName }) });
  if (!(await showHomeIfSignedIn(client))) {
    const options = { scopes: ["email", "drive.file"], onCode: showCode, signal: back.signal };
    await showHome(await signInWithDevice(client, options));
  }
} catch (error) {
  if (!(error instanceof OAuthError)) throw error;
  console.error(`${error.message} ${error.hint}`);
  process.exitCode = error.code === "cancelled" ? 130 : 1;
}
