// The credential helpers in git's configuration. git uses all that apply, in the order of their
// lines, and an empty one drops those before it: https://git-scm.com/docs/gitcredentials
import { execFile } from "node:child_process";

/** This command, and not the `auth git-credential` of gh or glab. */
const THIS_HELPER = /(?<!\bauth) git-credential(\s|$)/;
const EVERY_HOST = "credential.helper";

interface Helper {
  /** `credential.helper` or `credential.URL.helper`. */
  key: string;
  command: string;
}

/** Whether this command is set as a helper with no host. */
export async function isHelperOfEveryHost(): Promise<boolean> {
  const helpers = await configuredHelpers();
  return helpers.some(({ key, command }) => key === EVERY_HOST && THIS_HELPER.test(command));
}

/** Whether this command is set for the server, and a helper of every host is in use there too. */
export async function isBesideAnotherHelper(server: URL): Promise<boolean> {
  const helpers = await configuredHelpers();
  const ownKeys = [`credential.${server.origin}.helper`, `credential.${server.host}.helper`];
  if (!helpers.some(({ key }) => ownKeys.includes(key))) return false;
  const commands = helpers
    .filter(({ key }) => key === EVERY_HOST || ownKeys.includes(key))
    .map(({ command }) => command);
  const inUse = commands.slice(commands.lastIndexOf("") + 1);
  return inUse.some((command) => !THIS_HELPER.test(command));
}

async function configuredHelpers(): Promise<Helper[]> {
  const args = ["config", "--null", "--get-regexp", "^credential\\.(.*\\.)?helper$"];
  // git exits with 1 if there is none.
  const list = await new Promise<string>((resolve) => {
    execFile("git", args, (_error, stdout) => resolve(stdout));
  });
  return list.split("\0").map((entry) => {
    const [key = "", ...lines] = entry.split("\n");
    return { key, command: lines.join("\n") };
  });
}
