// Stands in for macOS's `security` command, as Apple's source has it. Its keychain is a JSON file.
import { readFileSync, writeFileSync } from "node:fs";

const [file, ...args] = process.argv.slice(2);
const keychain = JSON.parse(readFileSync(file, "utf8"));
const words = args[0] === "-i" ? readFileSync(0, "utf8").replaceAll('"', "").split(/\s/) : args;
const option = (flag) => words[words.indexOf(flag) + 1];
const name = `${option("-s")}/${option("-a")}`;

function askUser() {
  if (keychain.answer === "none") Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
  if (keychain.answer) process.exit(keychain.answer);
}

if (words[0] === "add-generic-password") {
  askUser();
  if (name in keychain.items && !words.includes("-U")) process.exit(45);
  keychain.items[name] = option("-w");
  writeFileSync(file, JSON.stringify(keychain));
} else if (!(name in keychain.items)) {
  process.exit(44);
} else if (words.includes("-w")) {
  askUser();
  console.log(keychain.items[name]);
}
