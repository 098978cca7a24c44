/** The command, and its name for the stores' folder and keychain entry. */
export const PROGRAM = "native-oauth";

/** The flag of every command that acts on an account. */
export const ACCOUNT_FLAG = "--account";

/** Its short form. */
export const SHORT_ACCOUNT_FLAG = "-a";

/** The variable that names a command in the keychain's place. */
export const KEY_COMMAND = "NATIVE_OAUTH_KEY_COMMAND";

/** The current account, until the user chooses another. */
export const DEFAULT_ACCOUNT = "default";

/** What every command that acts on an account is given. */
export interface AccountOptions {
  account: string;
}

let impliedAccount: string | undefined = DEFAULT_ACCOUNT;

/** While another account is current, a command for `default` must name it too. */
export function alwaysNameAccount(): void {
  impliedAccount = undefined;
}

/** The command that makes this account the current one. */
export function switchCommand(account: string): string {
  const endOfFlags = account.startsWith("-") ? ["--"] : [];
  return [PROGRAM, "switch", ...endOfFlags, account].map(shellWord).join(" ");
}

/** A command for the user to run on this account, fit to paste into a POSIX shell or PowerShell. */
export function commandLine(account: string, ...words: string[]): string {
  const naming = account === impliedAccount ? [] : [ACCOUNT_FLAG, account];
  return [PROGRAM, ...words, ...naming].map(shellWord).join(" ");
}

function shellWord(word: string): string {
  if (/^[\w./:+-][\w./:+@-]*$/.test(word)) return word;
  // PowerShell also ends a string at a typographic quote.
  return process.platform === "win32"
    ? `'${word.replace(/['\u2018-\u201b]/g, "$&$&")}'`
    : `'${word.replaceAll("'", "'\\''")}'`;
}
