import { OAuthError, type Provider } from "@native-oauth/core";
import { google, readClientFile } from "@native-oauth/desktop";
import { deadSignIn, openAccount } from "../accounts/open.js";
import { providerOf } from "../accounts/provider.js";
import { type Found, findEntry } from "../accounts/stores.js";
import {
  checkBrowser,
  checkClient,
  checkKeychain,
  checkLoopback,
  type Finding,
} from "../doctor/machine.js";
import { networkChecks } from "../doctor/network.js";
import { EXIT } from "../failure.js";
import { fixFor } from "../fix.js";
import { type AccountOptions, commandLine } from "../names.js";
import { oneLine, output, styled } from "../terminal.js";

const MARKS = { ok: "green", skip: "dim", FAIL: "red" } as const;

/** `native-oauth doctor`. */
export async function doctor(options: AccountOptions & { client?: string }): Promise<void> {
  const found = await findEntry(options.account);
  let provider = providerToContact(found);

  const checks: Record<string, () => Promise<Finding> | Finding> = {
    async "Client file"() {
      if (options.client === undefined) return { skipped: "Pass --client FILE to check one." };
      const file = await readClientFile(options.client);
      provider = file.provider;
      return checkClient(file);
    },
    Keychain: () => checkKeychain(found),
    "Sign-in": () => checkSignIn(options.account, found),
    Browser: checkBrowser,
    Loopback: checkLoopback,
    ...networkChecks(() => provider),
  };

  const failed: string[] = [];
  for (const [name, check] of Object.entries(checks)) {
    try {
      const finding = await check();
      if (typeof finding === "string") await report("ok", name, finding);
      else await report("skip", name, finding.skipped);
    } catch (error) {
      if (!(error instanceof OAuthError)) throw error;
      failed.push(name);
      await report("FAIL", name, `${error.message} (${error.code})`, `Fix: ${fixFor(error)}`);
    }
  }
  const failures = failed.length;
  await output(`\n${failures || "No"} ${failures === 1 ? "check" : "checks"} failed.\n`);
  if (failures > 0) process.exitCode = failed.join() === "Sign-in" ? EXIT.signIn : EXIT.failed;
}

function providerToContact(found: Found | undefined): Provider {
  if (!found || "error" in found) return google();
  const { client } = found.entry;
  if (client.provider) return providerOf(client);
  return { authorizationEndpoint: client.resource, tokenEndpoint: client.resource };
}

/** It reads what is stored, as a refresh would change the account. */
async function checkSignIn(account: string, found: Found | undefined): Promise<Finding> {
  if (!found) return { skipped: `The account "${account}" is not signed in.` };
  // The keychain's check has reported why.
  if ("error" in found) return { skipped: `The account "${account}" cannot be opened.` };
  const dead = deadSignIn(await openAccount(account));
  const ask = commandLine(account, "token", "--refresh");
  if (!dead)
    return `The account "${account}" is signed in, as far as is known here. To ask the provider, run: ${ask}`;
  throw new OAuthError(dead.code, dead.message, `Run: ${commandLine(account, "login")}`);
}

function report(mark: keyof typeof MARKS, name: string, ...lines: string[]): Promise<boolean> {
  const label = `${styled(MARKS[mark], mark.padEnd(6), process.stdout)}${name.padEnd(13)}`;
  return output(`${label}${lines.map(oneLine).join(`\n${" ".repeat(19)}`)}\n`);
}
