// Whatever a file holds, the answer is a result or our own error, which does not quote it.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inspect } from "node:util";
import { OAuthError } from "@native-oauth/core";
import { fileStore, keychainStore, readClientFile, readTokenFile } from "@native-oauth/desktop";
import { redirectUriFromManifest } from "@native-oauth/uwp-redirect/manifest";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";

const client = { client_id: "id", client_secret: "SECRET", token_uri: "https://id.example/token" };
const installed = {
  ...client,
  auth_uri: "https://id.example/auth",
  redirect_uris: ["http://[::1]"],
};
const tokens = {
  ...client,
  token: "SECRET",
  refresh_token: "SECRET",
  scopes: ["a"],
  expiry: "2026-01-01T00:00:00Z",
};
const nodeTokens = {
  access_token: "SECRET",
  refresh_token: "SECRET",
  scope: "a",
  expiry_date: 1,
  quota_project_id: "p",
};
const plist = (inside = "") =>
  `<plist><dict><key>CLIENT_ID</key><string>1.apps.googleusercontent.com</string><key>API_KEY</key><string>SECRET</string>${inside}</dict></plist>`;
const manifest = (inside = "") =>
  `<Package xmlns="http://schemas.microsoft.com/appx/manifest/foundation/windows10"><Identity Name="Example.App" Publisher="CN=Example"/><!--SECRET-->${inside}</Package>`;

const readClient = (contents) => readClientFile({ contents });
const readTokens = (contents) => readTokenFile({ contents });
const readManifest = (contents) => redirectUriFromManifest(contents);

const scraps = fc.oneof(
  fc.uint8Array({ maxLength: 3 }),
  fc
    .constantFrom(" ", "\n", '"', "<", "&x;", "]]>", "\\", "\x1b", "null")
    .map((text) => Buffer.from(text)),
);

/** The file with a few bytes cut out or put in. */
const damaged = (text) =>
  fc
    .array(fc.tuple(fc.nat(text.length), fc.nat(3), scraps), { maxLength: 2 })
    .map((edits) =>
      edits.reduce(
        (bytes, [at, cut, added]) =>
          Buffer.concat([bytes.subarray(0, at), added, bytes.subarray(at + cut)]),
        Buffer.from(text),
      ),
    );

/** Also as good JSON whose fields are of any type. */
function damagedJson(fields, wrap = (value) => value) {
  const changes = fc.dictionary(
    fc.constantFrom(...Object.keys(fields)),
    fc.jsonValue({ maxDepth: 2 }),
  );
  const retyped = changes.map((changed) => JSON.stringify(wrap({ ...fields, ...changed })));
  return fc.oneof(retyped, damaged(JSON.stringify(wrap(fields))));
}

async function fuzz(inputs, read) {
  const seen = new Set();
  const property = fc.asyncProperty(inputs, async (input) => {
    try {
      await read(input);
      seen.add("result");
    } catch (error) {
      if (!(error instanceof OAuthError)) throw error;
      expect(inspect(error, { depth: 9 })).not.toContain("SECRET");
      seen.add("error");
    }
  });
  await fc.assert(property, { seed: 8414, numRuns: 400 });
  expect(seen).toEqual(new Set(["result", "error"]));
}

test.each([
  ["installed clients", damagedJson(installed, (value) => ({ installed: value })), readClient],
  ["web clients", damagedJson(installed, (value) => ({ web: value })), readClient],
  ["property lists", damaged(plist()), readClient],
  ["Python's tokens", damagedJson(tokens), readTokens],
  ["Node's tokens", damagedJson(nodeTokens), readTokens],
  ["manifests", damaged(manifest()), readManifest],
])("damaged %s", (_name, inputs, read) => fuzz(inputs, read));

test.each([
  ["plain", fileStore],
  ["sealed", (options) => keychainStore({ ...options, key: new Uint8Array(32) })],
])("damaged %s records", async (kind, createStore) => {
  const directory = mkdtempSync(join(tmpdir(), "native-oauth-fuzz-"));
  onTestFinished(() => rmSync(directory, { recursive: true }));
  const store = createStore({ appName: "app", directory });
  await store.withLock("key", (entry) => entry.write("SECRET"));
  const folder = join(directory, "app", kind);
  const file = join(
    folder,
    readdirSync(folder).find((name) => name.endsWith(".jsonl")),
  );
  await fuzz(damaged(readFileSync(file, "utf8")), async (bytes) => {
    writeFileSync(file, bytes);
    await store.keys();
    const value = await store.read("key");
    if (kind === "sealed") expect(value).toBe("SECRET");
  });
});

const namespaces =
  Array.from({ length: 30_000 }, (_, index) => `<a xmlns:n${index}="u">`).join("") +
  "</a>".repeat(30_000);

test.each([
  ["client file", readClient, plist],
  ["manifest", readManifest, manifest],
])("a %s past a limit is refused", async (_name, read, around) => {
  await expect(read(around(" ".repeat(2 ** 20)))).rejects.toThrow("1 MiB");
  await expect(read(around(namespaces))).rejects.toHaveProperty("code", "invalid_file");
});

test("XML that is too deep or too wide is refused in a small heap, with the limit named", () => {
  const script = `
    import { readClientFile } from "@native-oauth/desktop";
    import { redirectUriFromManifest } from "@native-oauth/uwp-redirect/manifest";
    const nested = (depth) => "<a>".repeat(depth) + "</a>".repeat(depth);
    for (const inside of [nested(140_000), nested(24_000), nested(100), "<a/>".repeat(250_000)]) {
      const tell = (error) => console.log(error.code, error.message);
      await redirectUriFromManifest("<Package>" + inside + "</Package>").catch(tell);
      await readClientFile({ contents: "<plist>" + inside + "</plist>" }).catch(tell);
    }`;
  const flags = ["--max-old-space-size=96", "--input-type=module", "--eval", script];
  const output = execFileSync(process.execPath, flags, { cwd: import.meta.dirname }).toString();
  expect(
    output.match(/^invalid_file .* more than 100 deep, or more than 50000 tags/gm),
  ).toHaveLength(8);
});
