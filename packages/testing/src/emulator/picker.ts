// The Drive Picker of desktop and mobile apps, which is a step of the consent page:
// https://developers.google.com/workspace/drive/picker/guides/desktop-mobile-picker.
import type { Picker } from "./attempts.js";
import type { DriveFile } from "./drive-files.js";
import type { Consent } from "./grants.js";
import { oauthError } from "./http.js";
import { fullScope } from "./scopes.js";
import type { State } from "./state.js";
import type { EmulatorUser } from "./users.js";

/** The Picker that an authorization request opens, if it opens one. */
export function readPicker(
  { settings }: State,
  query: URLSearchParams,
  { scopes, prompts }: { scopes: string[]; prompts: string[] },
): Picker | undefined {
  if (query.get("trigger_onepick") !== "true") return undefined;
  if (settings.strict && !prompts.includes("consent")) {
    throw oauthError("invalid_request", "The Picker needs prompt=consent.");
  }
  if (settings.strict && scopes.some((scope) => scope !== fullScope("drive.file"))) {
    throw oauthError("invalid_scope", "The Picker takes only the scope drive.file.");
  }
  return {
    allowsMultiple: query.get("allow_multiple") === "true",
    mimeTypes: query.get("mimetypes")?.split(","),
    fileIds: query.get("file_ids")?.split(","),
  };
}

/** The files that the Picker shows to a user. */
export function offeredFiles({ files }: State, picker: Picker, user: EmulatorUser): DriveFile[] {
  return files.filter(
    ({ owner = user.sub, metadata }) =>
      owner === user.sub &&
      (picker.mimeTypes?.includes(metadata.mimeType) ?? true) &&
      (picker.fileIds?.includes(metadata.id) ?? true),
  );
}

/** The ids that the user picks: those given, or else the first that is shown. */
export function pick(state: State, picker: Picker, user: EmulatorUser, ids?: string[]): string[] {
  const offered = offeredFiles(state, picker, user).map(({ metadata }) => metadata.id);
  const picked = ids ?? offered.slice(0, 1);
  const stray = picked.find((id) => !offered.includes(id));
  if (stray !== undefined) {
    const shown = offered.join(", ") || "none";
    throw oauthError("invalid_request", `The Picker has no file "${stray}". It shows: ${shown}.`);
  }
  if (picked.length > 1 && !picker.allowsMultiple) {
    throw oauthError("invalid_request", "To pick several files, send allow_multiple=true.");
  }
  return picked;
}

/** From now on, `drive.file` shows the picked files to the client's project. */
export function openPickedFiles({ files }: State, { client, user, pickedFiles }: Consent): void {
  for (const file of files) {
    if (!pickedFiles?.includes(file.metadata.id)) continue;
    file.pickedFor = [...(file.pickedFor ?? []), { user: user.sub, project: client.project }];
  }
}
