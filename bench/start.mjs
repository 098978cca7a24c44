import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { fileStore } from "@native-oauth/keychain-store";
import { startEmulator } from "@native-oauth/testing";
import { build } from "esbuild";
import {
  here,
  interleave,
  mapValues,
  median,
  ratio,
  runNode,
  timeCalls,
  withFolder,
} from "./support.mjs";

const CLI = here("../apps/cli/dist/bin.js");
const LIBRARIES = [
  "@native-oauth/core",
  "oauth4webapi",
  "@badgateway/oauth2-client",
  "google-auth-library",
];

export async function importTime() {
  const inNewProcess = (library) => async () => {
    const script = `const start = performance.now(); await import("${library}");
      const time = performance.now() - start; console.log(time);`;
    return Number(await runNode(["--input-type=module", "--eval", script]));
  };
  const contenders = Object.fromEntries(LIBRARIES.map((name) => [name, inNewProcess(name)]));
  return mapValues(await interleave(contenders, 61), median);
}

/** The tests' private GNOME Keyring, if this machine can run one. */
async function startKeyring() {
  const outfile = here("node_modules/.cache/keyring.mjs");
  const entryPoints = [here("../e2e/support/keyring.ts")];
  await build({ entryPoints, outfile, bundle: true, format: "esm", packages: "external" });
  const support = await import(pathToFileURL(outfile));
  return support.needsKeyring.every(({ found }) => found) ? support.startKeyring() : undefined;
}

/** Gives a home with one valid sign-in, as the environment in which the command finds it. */
async function signedInHome(emulator, home, store, extraEnvironment) {
  const env = {
    NATIVE_OAUTH_HOME: home,
    NATIVE_OAUTH_EMULATOR_HOST: emulator.host,
    ...extraEnvironment,
  };
  const tokenFile = `${home}.json`;
  const tokens = {
    type: "authorized_user",
    client_id: emulator.client.id,
    client_secret: emulator.client.secret,
    refresh_token: emulator.issueRefreshToken({ scopes: ["drive.readonly"] }),
  };
  writeFileSync(tokenFile, JSON.stringify(tokens));
  await runNode([CLI, "import", tokenFile, "--store", store], env);
  await runNode([CLI, "token"], env);
  return env;
}

async function addAccounts({ NATIVE_OAUTH_HOME: directory }, count) {
  const store = fileStore({ appName: "native-oauth", directory });
  const [key] = await store.keys();
  const value = await store.read(key);
  for (let index = 0; index < count; index++) {
    await store.withLock(key.replace("default", `account-${index}`), (entry) => entry.write(value));
  }
}

async function timeCommands(emulator, keyring, folder) {
  const timed = (args, env) => () => timeCalls(() => runNode(args, env), 1);
  const token = (env) => timed([CLI, "token"], env);
  const crowded = await signedInHome(emulator, join(folder, "crowded"), "file");
  await addAccounts(crowded, 999);
  const empty = join(folder, "empty.js");
  writeFileSync(empty, "");

  const contenders = {
    bare: timed([empty]),
    many: token(crowded),
    "native-oauth token, file store": token(
      await signedInHome(emulator, join(folder, "one"), "file"),
    ),
    "only importing google-auth-library": timed(["--eval", 'require("google-auth-library")']),
  };
  if (keyring) {
    const sealed = await signedInHome(emulator, join(folder, "sealed"), "keychain", keyring.env);
    contenders["native-oauth token, GNOME Keyring"] = token(sealed);
  }
  const { bare, many, ...times } = await interleave(contenders, 101);
  return {
    ...mapValues(times, (values) => ratio(values, bare)),
    "token with 1,000 accounts ÷ with 1": ratio(many, times["native-oauth token, file store"]),
    "(bare node, ms)": median(bare),
    ...(keyring ? {} : { "(GNOME Keyring)": "skipped: sudo apt-get install gnome-keyring dbus" }),
  };
}

export async function commandStart() {
  const [emulator, keyring] = [await startEmulator({ strict: true }), await startKeyring()];
  return withFolder((folder) => timeCommands(emulator, keyring, folder)).finally(() =>
    Promise.all([emulator.close(), keyring?.stop()]),
  );
}
