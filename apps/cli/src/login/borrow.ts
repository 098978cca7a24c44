// A new account that names no client takes that of an account which is already there.
import { currentAccount } from "../accounts/current.js";
import { sameProvider } from "../accounts/entry.js";
import { inspect, type OpenAccount } from "../accounts/open.js";
import { accountNames } from "../accounts/stores.js";
import { usageError } from "../failure.js";
import { switchCommand } from "../names.js";

/** The current account, or else any other if they all have one client. */
export async function accountToBorrowFrom(): Promise<OpenAccount | undefined> {
  const names = await accountNames();
  const current = await currentAccount();
  const found = await Promise.all((names.includes(current) ? [current] : names).map(inspect));
  const [first, ...others] = found.filter((one) => one !== undefined && "client" in one);
  if (!first) {
    // A keychain that is locked now may hold the client.
    for (const one of found)
      if (one && "error" in one && one.error.action === "retry") throw one.error;
    return undefined;
  }
  const isSame = ({ client }: OpenAccount): boolean =>
    client.id === first.client.id && sameProvider(client.provider, first.client.provider);
  if (others.every(isSame)) return first;
  throw usageError(
    `No client was given, and the stored accounts have different ones: ${names.slice(0, 10).join(", ")}.`,
    `Pass --client FILE, or first choose whose client to use: ${switchCommand("ACCOUNT")}`,
  );
}
