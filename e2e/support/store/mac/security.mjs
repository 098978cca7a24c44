// Stands in for /usr/bin/security, by SecurityTool's security.c, keychain_find.c, keychain_add.c,
// keychain_list.c and keychain_show_info.c.
import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import securityd from "./securityd.cjs";

const CLIENT = { name: "security", partition: "apple-tool:" };

function parse(args, withValue, without = "") {
  const options = Object.fromEntries([
    ...[...withValue].map((short) => [short, { short, type: "string" }]),
    ...[...without].map((short) => [short, { short, type: "boolean" }]),
  ]);
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  return [values, positionals];
}

const printFile = (file) => console.log(`    "${file}"`);

const commands = {
  "find-generic-password"(args) {
    const [{ s, a, w }, files] = parse(args, "sa", "w");
    // Whatever went wrong with the search, this is what it reports.
    const match =
      securityd.find(files.length > 0 ? files : securityd.searchList(), s, a) ??
      securityd.fail("itemNotFound");
    console.log(w ? securityd.secretOf(CLIENT, match) : `keychain: "${match.file}"`);
  },
  "add-generic-password"(args) {
    const [{ s, a, w, U, A }, [file = securityd.defaultKeychain()]] = parse(args, "saw", "UA");
    const trusted = A ? ["*"] : undefined;
    securityd.add(CLIENT, file, { service: s, account: a, secret: w, trusted, replace: U });
  },
  "default-keychain"(args) {
    const [{ s }, [file]] = parse(args, "d", "s");
    if (s) return securityd.prefer({ default: file });
    try {
      printFile(securityd.defaultKeychain());
    } catch {
      process.exitCode = 1;
    }
  },
  "list-keychains"(args) {
    const [{ s }, files] = parse(args, "d", "s");
    if (s) securityd.prefer({ searchList: files });
    else securityd.searchList().forEach(printFile);
  },
  "show-keychain-info": ([file = securityd.defaultKeychain()]) => securityd.unlock(CLIENT, file),
  "create-keychain": (args) => securityd.create(parse(args, "p")[1][0]),
  "lock-keychain": ([file]) => securityd.change(file, { locked: true }),
  "unlock-keychain": (args) => securityd.change(parse(args, "p")[1][0], { locked: false }),
};

/** A backslash escapes the next character, inside quotes too. */
function splitLine(line) {
  return [...line.matchAll(/"((?:\\.|[^"\\])*)"|((?:\\.|[^\s\\])+)/g)].map(([, quoted, bare]) =>
    (quoted ?? bare).replace(/\\(.)/g, "$1"),
  );
}

const commandLine = process.argv.slice(2);
securityd.log({ commandLine });
const [name, ...args] = commandLine[0] === "-i" ? splitLine(readFileSync(0, "utf8")) : commandLine;
try {
  commands[name](args);
} catch (error) {
  // An exit code keeps the OSStatus's low byte. 2 is a mistake in the command line.
  process.exitCode = error.status === undefined ? 2 : error.status & 0xff;
}
