// The command line: every command, argument and flag.
import { Argument, Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { chooseAccount } from "./accounts/current.js";
import { STORE_NAMES } from "./accounts/store-names.js";
import { complete, completion, SHELLS } from "./commands/completion.js";
import { doctor } from "./commands/doctor.js";
import { fetchUrl } from "./commands/fetch.js";
import { gitCredential } from "./commands/git-credential.js";
import { login } from "./commands/login.js";
import { logout, revoke } from "./commands/sign-out.js";
import { status } from "./commands/status.js";
import { switchAccount } from "./commands/switch.js";
import { token } from "./commands/token.js";
import { exportFile, importFile } from "./commands/transfer.js";
import { uwpRedirect } from "./commands/uwp-redirect.js";
import { traceRun } from "./debug.js";
import { EXIT, reportFailure, usageError } from "./failure.js";
import { HELP } from "./help.js";
import { exitOnInterrupt } from "./interrupt.js";
import { CLIENT_AUTHENTICATIONS } from "./login/provider-file.js";
import { ACCOUNT_FLAG, PROGRAM, SHORT_ACCOUNT_FLAG } from "./names.js";
import { output } from "./terminal.js";
import { VERSION } from "./version.js";

const ACCOUNT_OPTION = `${SHORT_ACCOUNT_FLAG}, ${ACCOUNT_FLAG} <name>`;
const SCOPE_OPTION = "--scope <scope>";
const SCOPE_OF_TOKEN = "the token must have it; at Microsoft, it chooses the API";

function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function numberUpTo(most: number, form: RegExp, least = 0): (text: string) => number {
  return (text) => {
    if (form.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`It must be a number from ${least} to ${most}.`);
  };
}

function projectId(text: string): string {
  if (/^[\w.:-]*$/.test(text)) return text;
  throw new InvalidArgumentError("It must be the id or number of a Google Cloud project.");
}

function storeOption(): Option {
  const description = "default: where it is now, or the keychain";
  return new Option("--store <store>", description).choices(STORE_NAMES);
}

function accountCommand(program: Command, usage: string, description: string): Command {
  return program
    .command(usage)
    .description(description)
    .option(ACCOUNT_OPTION, "your name for the sign-in (default: the current one)")
    .hook("preAction", async (command) => {
      command.setOptionValue("account", await chooseAccount(command.opts().account));
    });
}

function defineLogin(program: Command): void {
  const client = new Option("--client <file>", "the client_secret.json of your app");
  const provider = new Option("--provider <name|file>", "microsoft, github, or a JSON file");
  const clientAuth = new Option("--client-auth <method>", "how the secret is sent");
  const device = new Option("--device", "sign in with a code, on another device");
  accountCommand(program, "login", "sign in, or add scopes to a sign-in")
    .addOption(client.conflicts(["provider", "issuer", "resource", "clientId"]))
    .addOption(provider.conflicts(["issuer", "resource"]))
    .option("--tenant <tenant>", "who can sign in at Microsoft (default: common)")
    .option("--host <host>", "GitHub Enterprise Server, or NAME.ghe.com")
    .option("--issuer <url>", "another provider, found by discovery")
    .option("--resource <url>", "a server that names its own provider, as in MCP")
    .option("--client-id <id>", "your client at that provider")
    .addOption(clientAuth.choices(CLIENT_AUTHENTICATIONS))
    .option(SCOPE_OPTION, "a name or URL; repeat it, or list several with commas", repeated)
    .option("--param <name=value>", "a further parameter; repeat it for more", repeated)
    .option("--prompt <value>", "the exact prompt to send; none if it is empty")
    .option("--quota-project <id>", "the Cloud project that pays for fetch", projectId)
    .addOption(storeOption())
    .option("--no-browser", "only print the address, and take a pasted redirect")
    .option("--port <number>", "listen on this port, not a free one", numberUpTo(65_535, /^\d+$/))
    .option("--listen <address>", "bind there, such as 0.0.0.0 in a container")
    .option("--redirect-uri <uri>", "the loopback or nativeclient address of your client")
    .option(
      "--timeout <seconds>",
      "how long to wait for you (default: 300)",
      numberUpTo(86_400, /^\d+(\.\d+)?$/, 0.1),
    )
    .addOption(device.conflicts(["port", "listen", "redirectUri"]))
    .option("--dpop", "bind the sign-in to a key (RFC 9449)")
    .addHelpText("after", HELP.login)
    .action(login);
}

function defineUse(program: Command): void {
  accountCommand(program, "token", "print a valid access token")
    .option(SCOPE_OPTION, SCOPE_OF_TOKEN, repeated)
    .option("--refresh", "get a new one, as after a server refused the last")
    .option("--id-token", "print the ID token instead")
    .addHelpText("after", HELP.token)
    .action(token);
  accountCommand(program, "fetch <url>", "send an authorised request and print the reply")
    .option("-X, --request <method>", "the method (default: GET, or POST with -d)")
    .option("-H, --header <header>", '"Name: value"; repeat it for more', repeated)
    .option("-d, --data <data>", "the body: text, @FILE, or @- for stdin", repeated)
    .option("-i, --include", "print the status and the headers first")
    .option("-o, --output <file>", "save the reply in this file")
    .option(SCOPE_OPTION, SCOPE_OF_TOKEN, repeated)
    .option("--allow-any-host", "send the token outside the provider's API hosts")
    .addHelpText("after", HELP.fetch)
    .action(fetchUrl);
  program
    .command("git-credential <operation>")
    .description("give git the token, as its helper")
    .option(ACCOUNT_OPTION, "default: the remote's user, or the current one")
    .addHelpText("after", HELP.gitCredential)
    .action(gitCredential);
}

function defineAccounts(program: Command): void {
  program
    .command("status")
    .description("list accounts, scopes and expiry, with no secrets")
    .option(ACCOUNT_OPTION, "only this one; fails if it is not signed in")
    .option("--json", "print JSON")
    .action(status);
  program
    .command("switch <account>")
    .description("choose the account of later commands")
    .action(switchAccount);
  program
    .command("logout")
    .description("forget a sign-in on this machine")
    .option(ACCOUNT_OPTION, "which one (default: the current one)")
    .addOption(new Option("--all", "forget every account").conflicts("account"))
    .action(logout);
  accountCommand(program, "revoke", "end a sign-in at the provider, then forget it")
    .addHelpText("after", HELP.revoke)
    .action(revoke);
}

function defineTools(program: Command): void {
  accountCommand(program, "import <file>", "take over another tool's sign-in")
    .option("--client <file>", "the client file, if the token file names no client")
    .addOption(storeOption())
    .addHelpText("after", HELP.import)
    .action(importFile);
  accountCommand(program, "export", "print a sign-in as authorized_user JSON")
    .option("--output <file>", "write a file that only you can read instead")
    .addHelpText("after", HELP.export)
    .action(exportFile);
  accountCommand(program, "doctor", "check keychain, browser, loopback, proxy and clock")
    .option("--client <file>", "check this client file too")
    .action(doctor);
  program
    .command("uwp-redirect <manifest>")
    .description("print the ms-app:// URI of a Package.appxmanifest")
    .action(uwpRedirect);
  program
    .command("completion")
    .description("print the script that completes commands in your shell")
    .addArgument(new Argument("<shell>", "your shell").choices(SHELLS))
    .addHelpText("after", HELP.completion)
    .action(completion);
  program
    .command("complete [words...]", { hidden: true })
    .action((words: string[]) => complete(program, words));
}

/** Runs the command that the arguments name, and reports how it failed. */
export async function run(args: string[]): Promise<void> {
  exitOnInterrupt();
  traceRun();
  const program = new Command(PROGRAM)
    .description("Sign in with OAuth 2.0, stay signed in, and call APIs.")
    .version(VERSION)
    .addHelpText("after", HELP.program)
    .configureOutput({
      writeOut: (text) => void output(text).catch(reportFailure),
      outputError() {},
    })
    .exitOverride();
  for (const define of [defineLogin, defineUse, defineAccounts, defineTools]) define(program);
  let command = program;
  program.hook("preSubcommand", (_program, chosen) => {
    command = chosen;
  });

  try {
    await program.parseAsync(args, { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) {
      // After a failed login there may be no stored client for a shorter command to use.
      const { account } = command.name() === "login" ? { account: undefined } : command.opts();
      reportFailure(error, account);
    } else if (error.code === "commander.help" && error.exitCode !== 0) {
      // No command was given, and the help has been shown.
      process.exitCode = EXIT.badInput;
    } else if (error.exitCode !== 0) {
      const name = command === program ? PROGRAM : `${PROGRAM} ${command.name()}`;
      const advice = error.code === "commander.excessArguments" ? missingFlag(command) : "";
      reportFailure(usageError(complaint(error), `${advice}Run: ${name} --help`));
    }
  }
}

/** A stray word is usually a value whose flag was left out. */
function missingFlag(command: Command): string {
  if (command.name() === "login")
    return "Put --client before the file, and --scope before each scope. ";
  const takesAccount = command.options.some(({ long }) => long === "--account");
  return takesAccount ? "To name an account, use --account NAME. " : "";
}

function complaint({ message }: CommanderError): string {
  // The value of an unknown option may be a secret, as in --client-secret=….
  const text = message.replace(/^error: /, "").replace(/^(unknown option '[^=]*)=.*'/s, "$1'");
  return text.charAt(0).toUpperCase() + text.slice(1) + (/[.)]$/.test(text) ? "" : ".");
}
