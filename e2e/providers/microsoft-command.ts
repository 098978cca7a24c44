// The command, with the fake Entra at Microsoft's addresses.
import { createCli, type Result, type Running, succeeded } from "../../apps/cli/test/support.js";
import { CLIENT_ID, startEntra } from "./fake-entra.js";
import { standInFor } from "./real-addresses.js";

const HOSTS = ["login.microsoftonline.com", "graph.microsoft.com", "management.azure.com"];

/** The flags of a first sign-in. */
export const FIRST = ["--provider", "microsoft", "--client-id", CLIENT_ID, "--store", "file"];

export async function commandAtEntra() {
  const cli = createCli();
  let skippedMs = 0;
  const entra = await startEntra({ now: () => Date.now() + skippedMs });
  await standInFor(cli, HOSTS, (path) => entra.origin + path);
  const clock = cli.file("clock.cjs", "");
  cli.env.NODE_OPTIONS += ` --require "${clock}"`;

  /** Where the browser ends after the user has agreed. */
  const redirectOf = async (login: Running): Promise<string> =>
    entra.approve(await login.says(/^(https:\S+)\n/m));
  async function agree(login: Running): Promise<Result> {
    await (await fetch(await redirectOf(login))).text();
    return succeeded(await login.result);
  }
  return {
    cli,
    entra,
    redirectOf,
    agree,
    logIn: (...args: string[]) => agree(cli.start(["login", ...args])),
    /** Moves the clocks of Entra and of later commands on. */
    skipHours(hours: number): void {
      skippedMs += hours * 3_600_000;
      cli.file("clock.cjs", `const { now } = Date; Date.now = () => now() + ${skippedMs};`);
    },
  };
}
