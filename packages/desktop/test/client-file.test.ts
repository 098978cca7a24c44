import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { google, readClientFile } from "@native-oauth/desktop";
import { expect, test, vi } from "vitest";
import { json, PLIST, refusal, SECRET, scratch } from "./support.js";

const installed = { client_id: "id", client_secret: SECRET, redirect_uris: ["http://localhost"] };
const TEXT = JSON.stringify({ installed }, undefined, 2);
const own = { auth_uri: "https://id.example/auth", token_uri: "https://id.example/token" };
const posix = test.skipIf(process.platform === "win32");

test("a path, a file URL and embedded contents give the same client", async () => {
  const path = join(scratch(), "client secret é.json");
  writeFileSync(path, TEXT);
  const url = pathToFileURL(path);
  for (const source of [path, url, url.href, { contents: TEXT }, { contents: Buffer.from(TEXT) }]) {
    expect(await readClientFile(source)).toEqual({
      provider: google(),
      clientId: "id",
      clientSecret: SECRET,
      kind: "installed",
      redirectUris: ["http://localhost"],
    });
  }
});

test.each<[string, (text: string) => string | Buffer]>([
  ["a byte-order mark", (text) => Buffer.from(`\ufeff${text}`)],
  ["UTF-16LE", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ["UTF-16BE", (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
  ["CRLF and a blank first line", (text) => `\n${text}`.replaceAll("\n", "\r\n")],
  ["spaces around the id", (text) => text.replace('"id"', '" id "').replace(">12-", "> 12-")],
])("a file with %s reads as the clean one", async (_name, save) => {
  for (const clean of [TEXT, PLIST]) {
    const expected = await readClientFile({ contents: clean });
    expect(await readClientFile({ contents: save(clean) })).toEqual(expected);
  }
});

test("an iOS plist gives its id and a redirect on its reversed id", async () => {
  for (const contents of [PLIST, PLIST.replace("REVERSED_CLIENT_ID", "OTHER")]) {
    expect(await readClientFile({ contents })).toEqual({
      provider: google(),
      clientId: "12-ios.apps.googleusercontent.com",
      kind: "ios",
      redirectUris: ["com.googleusercontent.apps.12-ios:/oauth2redirect"],
    });
  }
});

test.each([
  "https://accounts.google.com/o/oauth2/token",
  "https://www.googleapis.com/oauth2/v4/token",
  "https://oauth2.googleapis.com/token",
])("%s means Google's current endpoints", async (token_uri) => {
  const auth_uri = "https://accounts.google.com/o/oauth2/auth";
  const client = await readClientFile(json({ web: { client_id: "id", auth_uri, token_uri } }));
  expect(client).toEqual({ provider: google(), clientId: "id", kind: "web", redirectUris: [] });
});

test("another provider's file gets nothing of Google's", async () => {
  const { provider } = await readClientFile(json({ installed: { ...installed, ...own } }));
  expect(provider).toEqual({ authorizationEndpoint: own.auth_uri, tokenEndpoint: own.token_uri });
});

test("out-of-band redirects are ignored", async () => {
  const redirect_uris = ["urn:ietf:wg:oauth:2.0:oob", "oob", "http://localhost"];
  const client = await readClientFile(json({ installed: { ...installed, redirect_uris } }));
  expect(client.redirectUris).toEqual(["http://localhost"]);
});

const PRETTY = JSON.stringify({ installed }, undefined, 2);

test.each(
  Object.entries({
    comments: `// Ours\n${PRETTY.replace("{", "{ /* from the console */")} // end`,
    "trailing commas": PRETTY.replace(/(["\]}])\n/g, "$1,\n"),
    "a Markdown fence": `\`\`\`json\n${PRETTY}\n\`\`\``,
    "a fence in a message": `Here it is:\r\n\r\n~~~\r\n${PRETTY}\r\n~~~\r\nKeep it private.`,
  }),
)("a file with %s is read", async (_, contents) => {
  expect(await readClientFile({ contents })).toEqual(await readClientFile({ contents: PRETTY }));
});

const withFields = (fields: object) => JSON.stringify({ installed: { ...installed, ...fields } });

test.each([
  [JSON.stringify({ type: "service_account", client_id: "1", private_key: SECRET }), /service-acc/],
  [JSON.stringify({ client_id: "id", refresh_token: SECRET }), /a token file.*Import it/],
  [JSON.stringify(installed), /no "installed" or "web" object/],
  [JSON.stringify({ project_info: {} }), /google-services\.json/],
  [`AIza${SECRET}`, /an API key.*Desktop app/],
  [SECRET, /only a client secret/],
  [`<!DOCTYPE html><html>${SECRET}</html>`, /an HTML page/],
  [TEXT.slice(0, -9), /not valid JSON/],
  [`{"installed": ${SECRET}}`, /not valid JSON/],
  [TEXT.replaceAll('"', "“"), /typographic quotes/],
  [`\`\`\`\n{\n"a": '${SECRET}'}\n\`\`\``, /near line 3: text must be in double quotes/],
  [`{\n// Ours\n"a": 1\n"b": "${SECRET}"}`, /not valid JSON near line 4/],
  [`{\n\u00a0"a": "${SECRET}"}`, /near line 2: it has a no-break/],
  [`{\n# ${SECRET}\n}`, /near line 2: a comment must start with/],
  [JSON.stringify({ tokens: { default: { refresh_token: SECRET } } }), /a token file.*Import it/],
  ["[]", /not a JSON object/],
  [" \n", /is empty/],
  [withFields({ client_id: " " }), /no "client_id"/],
  [withFields({ client_secret: [SECRET] }), /"client_secret" that is not/],
  [withFields({ redirect_uris: [7] }), /"redirect_uris" that is not/],
  [withFields({ ...own, token_uri: SECRET }), /"token_uri" that is not an https URL/],
  [withFields({ auth_uri: own.auth_uri }), /"token_uri" is missing or Google's/],
  [withFields({ ...own, auth_uri: "https://accounts.google.com/o/oauth2/auth" }), /"auth_uri" is/],
  [withFields({ token_uri: "https://oauth2.googleapis.com.example/token" }), /another provider/],
  [`<plist><dict><${SECRET}></dict></plist>`, /not a valid property list/],
  [`<!DOCTYPE p [<!ENTITY e "${SECRET}">]><plist><dict>&e;</dict></plist>`, /not a valid prop/],
  [`<plist>${"<dict>".repeat(100)}${"</dict>".repeat(100)}</plist>`, /more than 100 deep/],
  ["<plist><dict><key>GOOGLE_APP_ID</key><string>1</string></dict></plist>", /Firebase console/],
])("wrong file %# is named and not echoed", async (contents, reason) => {
  const printed = vi.spyOn(console, "error");
  const error = await refusal(readClientFile({ contents }));
  expect(error).toMatch(/^invalid_file: The client file /);
  expect(error).toMatch(reason);
  expect(printed).not.toHaveBeenCalled();
});

test("a path that leads to no file says why", async () => {
  const folder = scratch();
  expect(await refusal(readClientFile(join(folder, "x.json")))).toMatch(/x\.json" does not exist/);
  expect(await refusal(readClientFile(folder))).toMatch(/is a folder/);
  expect(await refusal(readClientFile(""))).toMatch(/path is missing/);
  expect(await refusal(readClientFile("https://example.com/c"))).toMatch(/not that of a local/);
  expect(await refusal(readClientFile(withFields({})))).toMatch(/looks like a file's contents/);
});

test("the limit is 1 MiB exactly", async () => {
  const path = join(scratch(), "padded.json");
  writeFileSync(path, TEXT.padEnd(2 ** 20));
  expect((await readClientFile(path)).clientId).toBe("id");
  writeFileSync(path, TEXT.padEnd(2 ** 20 + 1));
  expect(await refusal(readClientFile(path))).toMatch(/larger than 1 MiB/);
});

posix("a pipe is read, and an endless one only to the limit", async () => {
  const pipe = join(scratch(), "pipe");
  execFileSync("mkfifo", [pipe]);
  const [client] = await Promise.all([readClientFile(pipe), writeFile(pipe, TEXT)]);
  expect(client.clientId).toBe("id");

  function* endless() {
    for (;;) yield " ".repeat(65_536);
  }
  const writing = writeFile(pipe, endless()).catch((error) => error.code);
  expect(await refusal(readClientFile(pipe))).toMatch(/larger than 1 MiB/);
  expect(await writing).toBe("EPIPE");
});
