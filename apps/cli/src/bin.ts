#!/usr/bin/env node
// Scripts run `token` before every request, and most of its time goes to loading code. So each
// `import()` here is a file of its own in the build, with its own copy of every module.
import { freshToken } from "./accounts/fresh-token.js";
import { openedStores } from "./accounts/store-names.js";
import { printToken } from "./commands/token.js";
import { isDebugging } from "./debug.js";
import { reportFailure } from "./failure.js";
import { ACCOUNT_FLAG, SHORT_ACCOUNT_FLAG } from "./names.js";

/** These spellings go round the parser. All else, mistakes included, is left to program.ts. */
function isPlainToken([command, ...rest]: string[]): boolean {
  const namesAccount = rest[0] === ACCOUNT_FLAG || rest[0] === SHORT_ACCOUNT_FLAG;
  return command === "token" && rest.length === (namesAccount ? 2 : 0);
}

async function main(args: string[]): Promise<void> {
  if (!isPlainToken(args)) return (await import("./program.js")).run(args);
  const named = args[2];
  // Whatever goes wrong here, the full path meets it again and explains it.
  const token = isDebugging() ? undefined : await freshToken(named).catch(() => undefined);
  if (token === undefined)
    return (await import("./plain-token.js")).plainToken(named, openedStores);
  await printToken(token).catch(reportFailure);
  // Nothing is left to wait for, and an orderly end takes longer.
  process.exit();
}

void main(process.argv.slice(2));
