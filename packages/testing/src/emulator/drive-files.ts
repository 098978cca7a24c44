/** A file's metadata. One with no owner is in every user's Drive. */
export interface DriveFile {
  owner?: string;
  /** The project of the app that made it. */
  project?: string;
  /** Who has opened it for which project, in the Picker. */
  pickedFor?: { user: string; project: string }[];
  metadata: { id: string; name: string; mimeType: string; size?: string; md5Checksum?: string };
}

/** What each Drive holds at the start. */
export function sampleFiles(): DriveFile[] {
  const files = [
    { name: "Meeting notes", mimeType: "application/vnd.google-apps.document" },
    { name: "Budget", mimeType: "application/vnd.google-apps.spreadsheet" },
    { name: "Holiday.jpg", mimeType: "image/jpeg" },
  ];
  return files.map((file, index) => ({ metadata: { id: `sample-${index + 1}`, ...file } }));
}
