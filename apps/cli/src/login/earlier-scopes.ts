// A login asks for the account's earlier scopes too. If the provider refuses one of those, or
// refuses it beside a new one, the user must learn of scopes that they did not type.
import { OAuthError, type Session } from "@native-oauth/core";
import { shortScope } from "../accounts/describe.js";
import type { OpenAccount } from "../accounts/open.js";
import { ACCOUNT_FLAG, commandLine } from "../names.js";
import { oneLine, tell, warn } from "../terminal.js";
import { loginCommand } from "./scopes.js";

/** What a refused scope looks like. Google shows the error only in the browser, so we time out. */
export function mayBeRefusedScope({ code }: OAuthError): boolean {
  return code === "invalid_scope" || code === "sign_in_timeout";
}

/** Signs in through `ask` with `all`, which is the typed scopes and those of the earlier sign-in. */
export async function askWithEarlierScopes(
  earlier: OpenAccount,
  { typed, all }: { typed: string[]; all: string[] },
  ask: (scopes: string[]) => Promise<Session>,
): Promise<Session> {
  const shortTyped = typed.map((scope) => shortScope(earlier, scope));
  const added = all
    .map((scope) => shortScope(earlier, scope))
    .filter((scope) => !shortTyped.includes(scope));
  if (added.length === 0) return ask(all);

  const advice = adviceOn(earlier, added, typed);
  // Nobody who sees Google's error page waits for the timeout.
  if (earlier.client.provider === "google" && typed.length > 0) tell(`${oneLine(advice)}\n`);
  try {
    return await ask(all);
  } catch (error) {
    if (!(error instanceof OAuthError) || !mayBeRefusedScope(error)) throw error;
    const withHint = (hint: string): OAuthError => new OAuthError(error.code, error.message, hint);
    const isRefused = error.code === "invalid_scope";
    const isDead = earlier.session.signInNeeded;
    if (!isRefused && !isDead && typed.length === 0) throw error;
    // A working grant must not lose scopes unasked, and a timeout may have any cause.
    if (!isRefused || !isDead) throw withHint(`${error.hint} ${advice}`);

    // A scope that the provider has withdrawn must not keep the user out for good.
    if (typed.length === 0) {
      throw withHint(`Name the scopes that you still need: ${loginCommand(earlier, ["SCOPE"])}`);
    }
    warn({ message: error.message, hint: "Trying again without the earlier scopes." });
    return ask(typed);
  }
}

function adviceOn(earlier: OpenAccount, added: string[], typed: string[]): string {
  const logout = commandLine(earlier.account, "logout");
  return [
    `The request also has this account's earlier scopes: ${added.join(", ")}.`,
    ...(typed.length > 0
      ? [`To sign in without them, choose a new name with ${ACCOUNT_FLAG} NAME.`]
      : []),
    `If an earlier scope is no longer valid, drop them all with: ${logout}`,
  ].join(" ");
}
