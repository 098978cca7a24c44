#!/usr/bin/env node
import { chooseAccount } from "./accounts/current.js";
import { token } from "./commands/token.js";
import { traceRun } from "./debug.js";
import { reportFailure } from "./failure.js";
import { exitOnInterrupt } from "./interrupt.js";
import { ACCOUNT_FLAG, SHORT_ACCOUNT_FLAG } from "./names.js";

/**
 * Scripts run `token` before every request, and loading the parser would be most of its time. So
 * its plain spellings go round the parser. All else, mistakes included, is left to program.ts.
 */
function isPlainToken([command, ...rest]: string[]): boolean {
  const namesAccount = rest[0] === ACCOUNT_FLAG || rest[0] === SHORT_ACCOUNT_FLAG;
  return command === "token" && rest.length === (namesAccount ? 2 : 0);
}

async function plainToken(named: string | undefined): Promise<void> {
  exitOnInterrupt();
  traceRun();
  let account: string | undefined;
  try {
    account = await chooseAccount(named);
    await token({ account });
  } catch (error) {
    reportFailure(error, account);
  }
}

const args = process.argv.slice(2);
// The build makes program.ts a file of its own, with its own copy of every module.
if (isPlainToken(args)) void plainToken(args[2]);
else void import("./program.js").then(({ run }) => run(args));
