// `npm start`: a whole sign-in against the emulator. The grant lives in memory and goes with it.
import { createDesktopClient, OAuthError } from "@native-oauth/desktop";
import { startEmulator } from "@native-oauth/testing";
import { memoryStore } from "@native-oauth/testing/ports";

const FILES = "https://www.googleapis.com/drive/v3/files";

const options = process.argv.slice(2);
if (options.some((option) => option !== "--auto")) {
  console.error("Usage: npm start [-- --auto]\n  --auto  consent without a browser");
  process.exit(2);
}
const auto = options.includes("--auto");

let steps = 0;
/** @param {string} title */
const step = (title) => console.log(`\n${++steps}. ${title}`);
/** @param {string} line */
const say = (line) => console.log(`   ${line}`);

step("Start the Google emulator");
const emulator = await startEmulator({ strict: true });
process.env.NATIVE_OAUTH_EMULATOR_HOST = emulator.host;
say(`It stands in for Google at ${emulator.origin}. Nothing leaves this machine.`);

const interrupt = new AbortController();
process.on("SIGINT", () => interrupt.abort());

/** @type {import("@native-oauth/core").BrowserLauncher} */
const automaticUser = {
  async open(url) {
    say("Allowing every scope, as a user would on the consent page.");
    await (await fetch(await emulator.consent(url))).text();
  },
};

/** @param {import("@native-oauth/core").Session} session */
async function listFiles(session) {
  const response = await session.fetch(FILES);
  const body = /** @type {{ files?: { name: string }[] }} */ (await response.json());
  const names = body.files?.map(({ name }) => name).join(", ");
  say(`HTTP ${response.status}: ${names ?? "refused, as Drive access was not granted"}`);
}

try {
  step("Sign in: client.authorize()");
  if (!auto) say("Try unticking a scope. With no browser here, run: npm start -- --auto\n");
  const client = await createDesktopClient({
    appName: "native-oauth demo",
    clientFileContents: emulator.client.file,
    store: memoryStore(),
    ...(auto ? { launcher: automaticUser } : {}),
  });
  const scopes = ["email", "drive.readonly"];
  const session = await client.authorize({ scopes, signal: interrupt.signal });
  say(`Signed in${session.identity?.email ? ` as ${session.identity.email}` : ""}.`);
  say(`Granted: ${session.scopes.join(", ")}`);
  if (session.missingScopes.length > 0) say(`Declined: ${session.missingScopes.join(", ")}`);

  step(`Call an API: session.fetch("${FILES}")`);
  await listFiles(session);

  step("Refresh: the emulator ends the access token's life, and the same call is made again");
  const before = await session.accessToken();
  emulator.advance(3600);
  await listFiles(session);
  const token = await session.accessToken();
  say(token === before ? "The token is the same." : "A new token was fetched, with no browser.");

  step("Revoke: session.revoke()");
  await session.revoke();
  const headers = { authorization: `Bearer ${token}` };
  const { status } = await fetch(`${emulator.origin}/drive/v3/files`, { headers });
  say(
    `The old token now gets HTTP ${status}. Stored accounts: ${(await client.accounts()).length}.`,
  );
  console.log("\nDone. README.md shows how to do this with your own client.");
} catch (error) {
  if (!(error instanceof OAuthError)) throw error;
  console.error(`\n${error.message} (${error.code})\n${error.hint}`);
  process.exitCode = error.code === "cancelled" ? 130 : 1;
} finally {
  await emulator.close();
}
