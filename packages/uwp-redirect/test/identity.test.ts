import { readFileSync } from "node:fs";
import { webCrypto } from "@native-oauth/core";
import {
  checkUwpRedirectUri,
  msAppRedirectUri,
  packageSid,
  parseStoreId,
} from "@native-oauth/uwp-redirect";
import { redirectUriFromManifest } from "@native-oauth/uwp-redirect/manifest";
import { describe, expect, test } from "vitest";
import { MS_APP_URI, SID } from "./fake-windows.js";

const hasher = webCrypto(crypto);
const failure = (code: string, text: RegExp) =>
  expect.objectContaining({ code, message: expect.stringMatching(text) });

describe("package identity", () => {
  test.each([
    [
      "microsoft.windows.authhost.sso.c_8wekyb3d8bbwe",
      "S-1-15-2-1973105767-3975693666-32999980-3747492175-1074076486-3102532000-500629349",
    ],
    [
      "microsoft.windows.authhost.sso.p_8wekyb3d8bbwe",
      "S-1-15-2-166260-4150837609-3669066492-3071230600-3743290616-3683681078-2492089544",
    ],
    ["Microsoft.WindowsCalculator_8wekyb3d8bbwe", SID],
    [" MICROSOFT.WINDOWSCALCULATOR_8WEKYB3D8BBWE\r\n", SID],
  ])("gives the published SID of %j", async (familyName, sid) => {
    expect(await packageSid(familyName, hasher)).toBe(sid);
  });

  test.each(["Example.App", "Example.App_1.0.0.0_x64__8wekyb3d8bbwe", "App_8wekyb3d8bbwi", ""])(
    "refuses the family name %j",
    async (name) => {
      await expect(packageSid(name, hasher)).rejects.toEqual(failure("invalid_argument", /family/));
    },
  );

  test("makes a lower-case URI of a pasted SID", () => {
    expect(msAppRedirectUri(` ${SID}\n`)).toBe(MS_APP_URI);
    expect(msAppRedirectUri("S-1-15-2-0-1-2-3-4-5-4294967295")).toMatch(/-5-4294967295$/);
  });

  test.each([
    "S-1-15-2-1-2-3-4-5-6",
    "S-1-15-2-1-2-3-4-5-6-7-8",
    "S-1-15-3-1-2-3-4-5-6-7",
    "S-1-15-2-1-2-3-4-5-6-4294967296",
    "S-1-15-2-01-2-3-4-5-6-7",
    "S-1-5-21-1-2-3-1001",
    undefined as never,
  ])("refuses the SID %s", (sid) => {
    expect(() => msAppRedirectUri(sid)).toThrow(failure("invalid_redirect_uri", /seven 32-bit/));
  });

  test("takes a Store ID of 12 letters and digits, and nothing else", () => {
    expect(parseStoreId(" 9wzdncrfhvn5\n")).toBe("9WZDNCRFHVN5");
    for (const id of ["9WZDNCRFHVN", "9WZDNCRFHVN55", "9WZDNC-FHVN5", "", SID]) {
      expect(() => parseStoreId(id)).toThrow(failure("invalid_argument", /12 letters/));
    }
  });
});

describe("redirect URIs", () => {
  const schemeOf = (length: number) => "com.example.".padEnd(length, "a");

  test.each([`${schemeOf(39)}:/a/long/path`, "a.b+c-1:", MS_APP_URI, `${MS_APP_URI}/`])(
    "%s passes",
    (uri) => expect(() => checkUwpRedirectUri(uri)).not.toThrow(),
  );

  test.each([
    [`${schemeOf(40)}:/done`, /40 characters.* 39/],
    ["com.Example.app:/done", /lower-case/],
    ["com.example_app:/done", /lower-case/],
    [".example:/done", /lower-case letter/],
    ["myapp:/done", /no dot/],
    ["ms-settings:/done", /no dot/],
    ["windows.gadget:/done", /reserves/],
    ["http://127.0.0.1:8080", /reserves/],
    ["com.example.app://done", /one slash/],
    ["com.example.app:/done#x", /fragment/],
    ["com.example.app", /no scheme/],
    [`ms-app://${SID}`, /lower case/],
    ["ms-app://s-1-15-2-1", /seven/],
  ])("%s fails", (uri, reason) => {
    expect(() => checkUwpRedirectUri(uri)).toThrow(failure("invalid_redirect_uri", reason));
  });

  test("a reversed client id fails, saying what to use", () => {
    const uri = `com.googleusercontent.apps.123456789012-${"a".repeat(32)}:/oauth2redirect`;
    expect(() => checkUwpRedirectUri(uri)).toThrow(
      expect.objectContaining({
        message: expect.stringContaining("reversed client id has 72 characters"),
        hint: expect.stringMatching(/com\.example\.app:.*ms-app:/),
      }),
    );
  });
});

describe("manifests", () => {
  const clean = readFileSync(new URL("fixtures/Package.appxmanifest", import.meta.url), "utf8");
  const manifest = (attributes: string) => `<Package><Identity ${attributes}/></Package>`;
  const uriFor = (publisher: string) =>
    redirectUriFromManifest(manifest(`Name="Example.App" Publisher="${publisher}"`));

  test.each(
    Object.entries({
      text: clean,
      "UTF-8 with a byte-order mark": Buffer.from(`\ufeff${clean}`),
      "UTF-16": Buffer.from(`\ufeff${clean}`, "utf16le"),
      "big-endian UTF-16": Buffer.from(`\ufeff${clean}`, "utf16le").swap16(),
      "CRLF and blank lines": `\r\n${clean.replaceAll("\n", "\r\n")}\r\n`,
      "spaces around pasted values": clean.replace(/(Name|Publisher)="(.*?)"/g, '$1=" $2 "'),
      "single quotes": clean.replaceAll('"', "'"),
      "a character reference": clean.replace("C=US", "C=&#85;S"),
      "a namespace prefix": clean
        .replace("xmlns=", "xmlns:f=")
        .replace(/<(\/?)(Package|Identity)\b/g, "<$1f:$2"),
    }),
  )("reads %s", async (_, contents) => {
    expect(await redirectUriFromManifest(contents)).toBe(MS_APP_URI);
  });

  test("derives the published id of a Store publisher, whose case matters", async () => {
    const expected = msAppRedirectUri(await packageSid("Example.App_79rhkp1fndgsc", hasher));
    expect(await uriFor("CN=23596F84-C3EA-4CD8-A7DF-550DCE37BCD0")).toBe(expected);
    expect(await uriFor("CN=23596f84-c3ea-4cd8-a7df-550dce37bcd0")).not.toBe(expected);
  });

  test.each([
    ['{"private_key":"SECRET"}', /is JSON/],
    ["<!DOCTYPE html><p>SECRET", /web page/],
    ["AIzaSECRET", /not XML/],
    ["<plist>SECRET</plist>", /not a package manifest/],
    ["<Package>\n<SECRET></Package>", /not well-formed XML near line 2/],
    [manifest('Name="App" Publisher=SECRET'), /not well-formed/],
    [
      `<!DOCTYPE Package [<!ENTITY p "SECRET">]>${manifest('Name="App" Publisher="CN=&p;"')}`,
      /not well-formed/,
    ],
    ["<Package/>", /no Identity/],
    ["<Package><Identity/><Identity/></Package>", /more than one/],
    [manifest('Name="App"'), /no Publisher/],
    [manifest('Name="$SECRET$" Publisher="CN=A"'), /Name that is not/],
    [manifest('Name="App" Publisher="$(SECRET)"'), /Publisher that is not/],
    ["", /empty/],
  ])("says what %j is, and quotes none of it", async (contents, reason) => {
    const error = await redirectUriFromManifest(contents, "app.xml").catch((thrown) => thrown);
    expect(error).toEqual(failure("invalid_file", reason));
    expect(error.message).toMatch(/^app\.xml /);
    expect(`${error.message}${error.hint}${error.cause}`).not.toContain("SECRET");
  });

  test("refuses elements that are nested too deep", async () => {
    const nested = `${'<a xmlns:p="u">'.repeat(501)}${"</a>".repeat(501)}`;
    const refusal = failure("invalid_file", /more than 100 deep/);
    await expect(redirectUriFromManifest(nested)).rejects.toEqual(refusal);
  });

  test("refuses a code page and a file over 1 MiB", async () => {
    const latin1 = redirectUriFromManifest(Buffer.from(clean, "latin1"));
    await expect(latin1).rejects.toEqual(failure("invalid_file", /not UTF-8/));
    const large = redirectUriFromManifest(clean.padEnd(2 ** 20 + 1));
    await expect(large).rejects.toEqual(failure("invalid_file", /1 MiB/));
  });
});
