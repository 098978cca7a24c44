// A new account that names no client takes that of an account which is already there.
import { currentAccount } from "../accounts/current.js";
import type { ClientSettings } from "../accounts/entry.js";
import { isKeyCommandError } from "../accounts/key-command.js";
import { inspect, type OpenAccount } from "../accounts/open.js";
import { sameClient } from "../accounts/provider.js";
import { accountNames, type Place } from "../accounts/stores.js";
import { usageError } from "../failure.js";
import { switchCommand } from "../names.js";

/** The current account, or else any other if they all have one client. */
export async function accountToBorrowFrom(): Promise<OpenAccount | undefined> {
  const names = await accountNames();
  const current = await currentAccount();
  const found = await Promise.all((names.includes(current) ? [current] : names).map(inspect));
  const [first, ...others] = found.filter((one) => one !== undefined && "client" in one);
  if (!first) {
    // An account whose key cannot be had just now may hold the client.
    const errors = found.flatMap((one) => (one && "error" in one ? [one.error] : []));
    const passing = errors.find((error) => error.action === "retry" || isKeyCommandError(error));
    if (passing) throw passing;
    return undefined;
  }
  if (others.every(({ client }) => sameClient(client, first.client))) return first;
  throw usageError(
    `No client was given, and the stored accounts have different ones: ${names.slice(0, 10).join(", ")}.`,
    `Pass --client FILE, or first choose whose client to use: ${switchCommand("ACCOUNT")}`,
  );
}

/** The lender's settings, without those that belong to its user. */
export function borrowedSettings({ client }: OpenAccount): ClientSettings {
  const { login_hint: _, ...rest } = client.parameters ?? {};
  const parameters = client.parameters && rest;
  return client.provider
    ? { ...client, parameters, quotaProject: undefined }
    : { ...client, parameters };
}

/** The browser is signed in as the lender's user, so the provider should ask who is meant. */
export function chooserPrompt({ account, client }: Place): string | undefined {
  if (account.includes("@")) return undefined;
  // Google gives a Web client a refresh token only after a consent screen.
  if (client.provider === "google") return "select_account consent";
  // Other providers may refuse a value that they do not know.
  return client.provider && client.profile ? "select_account" : undefined;
}
