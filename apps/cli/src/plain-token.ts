// Scripts run `token` before every request, and the parser and the other commands would nearly
// double its time. So its commonest spellings call the same function without them.
import { chooseAccount } from "./accounts/current.js";
import { token } from "./commands/token.js";
import { traceRun } from "./debug.js";
import { reportFailure } from "./failure.js";
import { exitOnInterrupt } from "./interrupt.js";
import { ACCOUNT_FLAG, SHORT_ACCOUNT_FLAG } from "./names.js";

/** Whether this is `token` with no flag but the account. Mistakes are left to the parser. */
export function isPlainToken([command, ...rest]: string[]): boolean {
  const namesAccount = rest[0] === ACCOUNT_FLAG || rest[0] === SHORT_ACCOUNT_FLAG;
  return command === "token" && rest.length === (namesAccount ? 2 : 0);
}

/** Runs such a command line, and reports how it failed. */
export async function plainToken([_command, _flag, named]: string[]): Promise<void> {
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
