import { expect, test } from "vitest";
import { AUTH, appFor, setUp } from "./emulator-app.js";

const PICKER = { trigger_onepick: "true", prompt: "consent" };
const pickedIn = (redirect) => new URL(redirect).searchParams.get("picked_file_ids");

test.each([
  [{}, {}, "sample-1"],
  [{ mimetypes: "image/png,image/jpeg" }, {}, "sample-3"],
  [{ file_ids: "sample-2" }, {}, "sample-2"],
  [{ allow_multiple: "true" }, { pickedFiles: ["sample-3", "sample-1"] }, "sample-3,sample-1"],
  [{}, { pickedFiles: [] }, null],
  [{}, { deny: true }, null],
  [{ trigger_onepick: undefined }, {}, null],
])("the Picker with %j and the choice %j gives %s", async (fields, choice, ids) => {
  const { emulator, app } = await setUp();
  expect(pickedIn(await emulator.consent(app.url({ ...PICKER, ...fields }), choice))).toBe(ids);
});

test.each([
  [{ prompt: undefined }, {}, "prompt=consent"],
  [{ scope: `${AUTH}drive.file openid` }, {}, "only the scope drive.file"],
  [{}, { pickedFiles: ["sample-1", "sample-2"] }, "allow_multiple"],
  [{ mimetypes: "image/jpeg" }, { pickedFiles: ["sample-1"] }, "It shows: sample-3"],
  [{}, { pickedFiles: "sample-1" }, "pickedFiles must be a list"],
  [{ trigger_onepick: undefined }, { pickedFiles: ["sample-1"] }, "trigger_onepick"],
])("the Picker with %j refuses the choice %j", async (fields, choice, reason) => {
  const { emulator, app } = await setUp();
  await expect(emulator.consent(app.url({ ...PICKER, ...fields }), choice)).rejects.toThrow(reason);
});

test("a file that is picked on the page opens to that user and project alone", async () => {
  const { emulator, app } = await setUp();
  const page = await app.send(app.url(PICKER));
  expect(page.text).toContain('type="radio" name="file" value="sample-2"');
  const { headers } = await app.submit(page, { scope: `${AUTH}drive.file`, file: "sample-2" });
  expect(pickedIn(headers.get("location"))).toBe("sample-2");

  const seenBy = async (one, choice) => {
    const { body } = await one.api((await one.signIn({}, choice)).access_token);
    return body.files.map(({ name }) => name);
  };
  const otherApp = appFor(emulator, emulator.addClient({ type: "desktop", project: "other" }));
  expect(await seenBy(app)).toEqual(["Budget"]);
  expect(await seenBy(app, { user: "other@example.com" })).toEqual([]);
  expect(await seenBy(otherApp)).toEqual([]);
});
