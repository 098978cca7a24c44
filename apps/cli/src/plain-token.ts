import { chooseAccount } from "./accounts/current.js";
import { openedStores } from "./accounts/store-names.js";
import { token } from "./commands/token.js";
import { traceRun } from "./debug.js";
import { reportFailure } from "./failure.js";
import { exitOnInterrupt } from "./interrupt.js";

/** Runs `token`, with no flag but the account, without loading the parser. It takes over `stores`. */
export async function plainToken(
  named: string | undefined,
  stores: typeof openedStores,
): Promise<void> {
  Object.assign(openedStores, stores);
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
