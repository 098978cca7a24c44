// Tab completion. The shell's script calls `native-oauth complete -- WORDS` at each Tab.
import type { Command as Completable, Complete } from "@bomb.sh/tab";
import type { Argument, Command, Option } from "commander";
import { PROFILE_NAMES } from "../accounts/entry.js";
import { accountNames } from "../accounts/stores.js";
import { WELL_KNOWN_SCOPES } from "../google-scopes.js";
import { PROGRAM } from "../names.js";
import { output } from "../terminal.js";

/** The shells that `completion` has a script for. */
export const SHELLS = ["bash", "zsh", "fish", "powershell"];

/** The scripts expand what they are offered, and insert it unquoted. */
const PLAIN_WORD = /^[\p{L}\p{N}_.@+/,-]+$/u;
/** The last line of an answer is a directive for the script. This one leaves the word to the shell. */
const COMPLETE_FILES = ":0\n";

/** `native-oauth completion`. */
export async function completion(shell: string): Promise<void> {
  const { script } = await import("@bomb.sh/tab");
  const text = printedBy(() => script(shell, PROGRAM, PROGRAM));
  await output(shell === "bash" ? mendedForBash(text) : text);
}

/** The library can only print its scripts. */
function printedBy(print: () => void): string {
  const { log } = console;
  let text = "";
  console.log = (line: string) => {
    text += `${line}\n`;
  };
  try {
    print();
  } finally {
    console.log = log;
  }
  return text;
}

/**
 * As it comes, the script completes no file names and nothing after `--flag=`, and fails when
 * .bashrc is read a second time.
 */
function mendedForBash(script: string): string {
  const mended = script
    .replaceAll("ShellCompDirective", "__native_oauth_directive")
    .replace(/^readonly /gm, "")
    .replace(/(compgen -W .*)"\$cur"/, `$1"\${cur#--*=}"`);
  return `${mended}compopt -o default ${PROGRAM}\n`;
}

/** Prints what may follow these words, the last of which is the one being typed. */
export async function complete(program: Command, words: string[]): Promise<void> {
  if (takesFile(program, words)) return void (await output(COMPLETE_FILES));
  const { RootCommand } = await import("@bomb.sh/tab");
  const root = new RootCommand();
  root.optionLookupMode = "local";
  const accounts = await accountNames().catch(() => []);
  // In a list such as `email,drive.re`, the last scope is the one being typed.
  const listed = /[^=]*,/.exec(words.at(-1) ?? "")?.[0] ?? "";
  const scopes = WELL_KNOWN_SCOPES.map((scope) => listed + scope);
  const values = { account: accounts, scope: scopes, provider: PROFILE_NAMES };
  describe(root, program, values);
  for (const command of program.createHelp().visibleCommands(program)) {
    describe(root.command(command.name(), command.description()), command, values);
  }
  root.parse(words);
}

/** Tells the library of a command's flags and arguments. `values` are by their names. */
function describe(
  target: Completable,
  command: Command,
  values: Record<string, readonly string[]>,
): void {
  const offer = (part: Option | Argument) => (add: Complete) => {
    const candidates = part.argChoices ?? values[part.name()] ?? [];
    for (const value of candidates) if (PLAIN_WORD.test(value)) add(value, "");
  };
  for (const option of command.createHelp().visibleOptions(command)) {
    const [name, letter] = [option.name(), option.short?.slice(1)];
    if (option.required) target.option(name, option.description, offer(option), letter);
    else target.option(name, option.description, letter);
  }
  for (const argument of command.registeredArguments) {
    target.argument(argument.name(), offer(argument));
  }
}

/** The library never lets the shell complete a path, so we find those places ourselves. */
function takesFile(program: Command, words: string[]): boolean {
  const command = program.commands.find((one) => one.name() === words[0]);
  const joined = /^(--[^=]+)=(.*)/.exec(words.at(-1) ?? "");
  const [previous, typed = ""] = (joined ?? words).slice(-2);
  if (!command || words.length < 2 || typed.startsWith("-")) return false;
  const flag = command.options.find(({ long, short }) => previous === long || previous === short);
  if (flag?.flags.endsWith("|file>")) return !PROFILE_NAMES.some((name) => name.startsWith(typed));
  if (flag?.required) return flag.flags.endsWith("<file>");
  return command.registeredArguments.some((argument) => /^(file|manifest)$/.test(argument.name()));
}
