import { chooseAccount } from "./accounts/current.js";
import { token } from "./commands/token.js";
import { traceRun } from "./debug.js";
import { reportFailure } from "./failure.js";
import { exitOnInterrupt } from "./interrupt.js";

/** Runs `token`, with no flag but the account, without loading the parser. */
export async function plainToken(named: string | undefined): Promise<void> {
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
