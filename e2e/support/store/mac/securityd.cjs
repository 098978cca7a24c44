// A model of macOS's file keychains, written from Apple's source (apple-oss-distributions/Security).
// Each keychain is a JSON file. The default and the search list are preferences under HOME.
const { appendFileSync, existsSync, readFileSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");

/** From SecBase.h. */
const STATUS = {
  userCanceled: -128,
  authFailed: -25293,
  noSuchKeychain: -25294,
  duplicateItem: -25299,
  itemNotFound: -25300,
  noDefaultKeychain: -25307,
  interactionNotAllowed: -25308,
  interactionRequired: -25315,
  inDarkWake: -25320,
  notAvailable: -25291,
};

/** What becomes of a prompt, by FAKE_MAC_SCREEN. At "unattended" it stays open for good. */
const PROMPT_FAILURES = {
  none: "interactionNotAllowed",
  asleep: "inDarkWake",
  required: "interactionRequired",
  cancels: "userCanceled",
  denies: "authFailed",
};

const fail = (name) => {
  throw Object.assign(new Error(name), { status: STATUS[name] });
};
const readJson = (file) => JSON.parse(readFileSync(file, "utf8"));
const log = (entry) => appendFileSync(process.env.FAKE_MAC_LOG, `${JSON.stringify(entry)}\n`);

const preferencesFile = () => join(process.env.HOME, "Library/Preferences/security.json");
const preferences = () => (existsSync(preferencesFile()) ? readJson(preferencesFile()) : {});

function prompt(client, reason) {
  const screen = process.env.FAKE_MAC_SCREEN;
  if (screen !== "none") log({ prompt: `${reason} for ${client.name}`, pid: process.pid });
  if (screen === "unattended") Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
  if (screen !== "agrees") fail(PROMPT_FAILURES[screen]);
}

function open(file) {
  if (process.env.FAKE_MAC_SANDBOX) fail("notAvailable");
  return existsSync(file) ? readJson(file) : fail("noSuchKeychain");
}

function change(file, changes) {
  writeFileSync(file, JSON.stringify({ ...open(file), ...changes }));
}

function unlock(client, file) {
  if (!open(file).locked) return;
  prompt(client, "unlock");
  change(file, { locked: false });
}

/** KCCursor.cpp: the first match, also in a locked keychain. One that does not open is skipped. */
function find(files, service, account) {
  for (const file of files) {
    try {
      const item = open(file).items.find(
        (one) => one.service === service && one.account === account,
      );
      if (item) return { file, item };
    } catch {}
  }
  return undefined;
}

/** acls.cpp: the client must be a trusted application, and also in the item's partition list. */
function secretOf(client, { file, item }) {
  unlock(client, file);
  const isTrusted = item.trusted.includes(client.name) || item.trusted.includes("*");
  if (!isTrusted || !item.partitions.includes(client.partition)) prompt(client, "access");
  return item.secret;
}

/** acls.cpp: a new item is in its maker's partition. */
function add(client, file, { service, account, secret, trusted = [client.name], replace }) {
  unlock(client, file);
  const existing = find([file], service, account);
  if (existing && !replace) fail("duplicateItem");
  const others = open(file).items.filter(
    (one) => one.service !== service || one.account !== account,
  );
  const item = { service, account, secret, trusted, partitions: [client.partition] };
  change(file, { items: [...others, item] });
}

module.exports = {
  add,
  change,
  fail,
  find,
  log,
  secretOf,
  unlock,
  create: (file) => writeFileSync(file, JSON.stringify({ locked: false, items: [] })),
  defaultKeychain: () => preferences().default ?? fail("noDefaultKeychain"),
  searchList: () => preferences().searchList ?? [],
  prefer: (changes) =>
    writeFileSync(preferencesFile(), JSON.stringify({ ...preferences(), ...changes })),
};
