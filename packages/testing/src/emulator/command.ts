import { readFile, writeFile } from "node:fs/promises";
import process from "node:process";
import { parseArgs } from "node:util";
import { controlRoutes } from "./controls.js";
import { type EmulatorOptions, startWithRoutes } from "./emulator.js";

const HELP = `Usage: native-oauth-emulator [options]

Emulates Google's OAuth endpoints on 127.0.0.1 until Ctrl-C.
When it is ready, it prints one line to stdout: NATIVE_OAUTH_EMULATOR_HOST=127.0.0.1:PORT

Options:
  --port N                     Listen on this port (default: a free one)
  --client-file FILE           Write a Desktop client's client_secret.json to FILE
  --strict                     Refuse and withhold what Google does (recommended)
  --optional-pkce              Accept a sign-in without PKCE, as Google does
  --auto-consent               Allow every sign-in at once, with no consent page
  --access-token-seconds N     Lifetime of access tokens (default: 3599)
  --rotate-refresh-tokens      Make each refresh token single-use
  --largest-tokens             Issue codes and tokens of Google's largest sizes
  --device-interval-seconds N  Time between a device's polls (default: 5)
  -h, --help                   Show this help

Example:
  native-oauth-emulator --strict --port 9099 --client-file emulator-client.json
  export NATIVE_OAUTH_EMULATOR_HOST=127.0.0.1:9099    # in the app's terminal

While it runs, POST a control's arguments to /emulator/NAME:
  curl 127.0.0.1:9099/emulator/advance -d '{"args":[3600]}'
  curl 127.0.0.1:9099/emulator/fault -d '{"args":["/token",{"type":"status","status":503},2]}'
  curl 127.0.0.1:9099/emulator/configure -d '{"args":[{"driveEnabled":false}]}'
  curl 127.0.0.1:9099/emulator/addClient -d '{"args":[{"type":"tv"}]}'
  curl -X POST 127.0.0.1:9099/emulator/revokeGrant
  curl -X POST 127.0.0.1:9099/emulator/requests
`;

const FLAGS = {
  port: { type: "string" },
  "client-file": { type: "string" },
  strict: { type: "boolean" },
  "optional-pkce": { type: "boolean" },
  "auto-consent": { type: "boolean" },
  "access-token-seconds": { type: "string" },
  "rotate-refresh-tokens": { type: "boolean" },
  "largest-tokens": { type: "boolean" },
  "device-interval-seconds": { type: "string" },
  help: { type: "boolean", short: "h" },
} as const;

/** Runs the command. It throws a TypeError for bad arguments, and otherwise leaves a server up. */
export async function runCommand(args: string[]): Promise<void> {
  const { values } = parseArgs({ args, options: FLAGS });
  if (values.help) {
    process.stdout.write(HELP);
    return;
  }
  const options: EmulatorOptions = {
    port: wholeNumber("port", values.port),
    strict: values.strict,
    pkce: values["optional-pkce"] ? "optional" : "required",
    autoConsent: values["auto-consent"],
    accessTokenSeconds: wholeNumber("access-token-seconds", values["access-token-seconds"]),
    rotateRefreshTokens: values["rotate-refresh-tokens"],
    largestTokens: values["largest-tokens"],
    deviceIntervalSeconds: wholeNumber(
      "device-interval-seconds",
      values["device-interval-seconds"],
    ),
  };
  const emulator = await startWithRoutes(options, controlRoutes);
  try {
    if (values["client-file"]) await writeClientFile(values["client-file"], emulator.client.file);
  } catch (error) {
    await emulator.close();
    throw error;
  }
  process.stderr.write(`Emulating Google at ${emulator.origin}. Press Ctrl-C to stop.\n`);
  process.stdout.write(`NATIVE_OAUTH_EMULATOR_HOST=${emulator.host}\n`);
}

function wholeNumber(flag: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (!/^\d+$/.test(text)) throw new TypeError(`--${flag} takes a whole number.`);
  return Number(text);
}

// Google shows a real client's secret only once, so an existing file is never replaced.
async function writeClientFile(path: string, contents: string): Promise<void> {
  try {
    await writeFile(path, contents, { flag: "wx" });
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code !== "EEXIST") throw new TypeError(`Cannot write the client file: ${message}.`);
    if ((await readFile(path, "utf8").catch(() => "")) !== contents) {
      throw new TypeError(`${path} exists and is not the emulator's client. Name another file.`);
    }
  }
}
