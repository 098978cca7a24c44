import { expect, test } from "vitest";
import { KNOWN_SCOPES } from "../../../packages/testing/src/emulator/known-scopes.js";
import { scopeWarnings, WELL_KNOWN_SCOPES } from "../src/google-scopes.js";

const AUTH = "https://www.googleapis.com/auth/";

test.each([
  ["drive.readonyl", "drive.readonly"],
  ["drive.read-only", "drive.readonly"],
  ["drive_file", "drive.file"],
  ["Drive.File", "drive.file"],
  ["dirve", "drive"],
  ["calender", "calendar"],
  ["spreadsheet", "spreadsheets"],
  ["sheets.readonly", "spreadsheets.readonly"],
  ["cloud-platform.readonly", "cloud-platform.read-only"],
  [`${AUTH}gmail.sned`, "gmail.send"],
  [`${AUTH}drive/`, "drive"],
  ["http://www.googleapis.com/auth/drive", "drive"],
  ["https://googleapis.com/auth/tasks", "tasks"],
  ["www.googleapis.com/auth/taks", "tasks"],
  ["https://mail.gogle.com/", "https://mail.google.com/"],
])("%s was meant to be %s", (typed, meant) => {
  expect(scopeWarnings([`openid,${typed}`, typed])).toEqual([
    `"${typed}" is not a well-known Google scope. Did you mean ${meant}?`,
  ]);
});

test("no real scope gets a warning, nor one that is near none", () => {
  const real = [...KNOWN_SCOPES].flatMap((name) => [name, AUTH + name]);
  const others = [
    "offline_access",
    "mail.google.com",
    "www.googleapis.com/auth/tasks",
    "brand.new",
    "gmail",
    "x".repeat(1e5),
  ];
  expect(scopeWarnings([...real, ...WELL_KNOWN_SCOPES, ...others])).toEqual([]);
});

test("every well-known scope is in Google's reference", () => {
  const special = ["openid", "email", "profile", "https://mail.google.com/"];
  expect(WELL_KNOWN_SCOPES.filter((name) => !KNOWN_SCOPES.has(name))).toEqual(special);
});
