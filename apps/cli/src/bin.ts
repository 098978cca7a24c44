#!/usr/bin/env node
import { token } from "./commands/token.js";
import { reportFailure } from "./failure.js";
import { exitOnInterrupt } from "./interrupt.js";
import { ACCOUNT_FLAG, DEFAULT_ACCOUNT } from "./names.js";

/**
 * Scripts run `token` before every request, and loading the parser would be most of its time. So
 * its two plain spellings go round the parser. All else, mistakes included, is left to program.ts.
 */
function plainTokenAccount([command, ...rest]: string[]): string | undefined {
  if (command !== "token") return undefined;
  if (rest.length === 0) return DEFAULT_ACCOUNT;
  return rest.length === 2 && rest[0] === ACCOUNT_FLAG ? rest[1] : undefined;
}

exitOnInterrupt();
const args = process.argv.slice(2);
const account = plainTokenAccount(args);
if (account === undefined) {
  void import("./program.js").then(({ run }) => run(args));
} else {
  void token({ account }).catch((error: unknown) => reportFailure(error, account));
}
