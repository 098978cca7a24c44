import { createHash } from "node:crypto";
import { authorizedGrant } from "./api.js";
import type { DriveFile } from "./drive-files.js";
import { invalidSelection, parseFields, type Selection, selectFields } from "./fields.js";
import type { Grant } from "./grants.js";
import { apiError, type Call, json, type Reply } from "./http.js";
import { readMultipart, type Upload } from "./multipart.js";
import { fullScope } from "./scopes.js";
import { randomToken } from "./secrets.js";
import type { State } from "./state.js";

const SERVICE = "drive.googleapis.com";
const WRITE_SCOPES = ["drive.file", "drive.appdata", "drive"];
const LIST_SCOPES = ["drive.readonly", "drive.metadata.readonly", "drive.metadata"];
const READ_SCOPES = [...LIST_SCOPES, ...WRITE_SCOPES];
const WHOLE_DRIVE_SCOPES = [...LIST_SCOPES, "drive"].map(fullScope);
const FILE_FIELDS = "kind,id,name,mimeType";
const LIST_FIELDS = `kind,incompleteSearch,nextPageToken,files(${FILE_FIELDS})`;

/** Drive's `files.list`, with paging. */
export function listFiles(state: State, call: Call): Reply {
  const grant = driveGrant(state, call, READ_SCOPES);
  const fields = askedFields(state, call, LIST_FIELDS);
  const start = Number(call.url.searchParams.get("pageToken"));
  const size = Number(call.url.searchParams.get("pageSize") ?? 100);
  if (!Number.isInteger(start) || start < 0) throw apiError(400, "Invalid value for pageToken.");
  if (!Number.isInteger(size) || size < 1) throw apiError(400, "Invalid value for pageSize.");
  const files = state.files.filter((file) => isVisible(state, grant, file));
  const list = {
    kind: "drive#fileList",
    incompleteSearch: false,
    nextPageToken: start + size < files.length ? String(start + size) : undefined,
    files: files.slice(start, start + size).map(resource),
  };
  const stray = Object.keys(fields).find((name) => name !== "*" && !(name in list));
  if (stray) throw invalidSelection(stray);
  return json(selectFields(list, fields));
}

/** Drive's `files.create` with content, of which only the size and checksum are kept. */
export async function uploadFile(state: State, call: Call): Promise<Reply> {
  const { user, client } = driveGrant(state, call, WRITE_SCOPES);
  const fields = askedFields(state, call, FILE_FIELDS);
  const { metadata, contentType, content } = await readUpload(call);
  const md5 = createHash("md5");
  let size = 0;
  for await (const chunk of content) {
    md5.update(chunk);
    size += chunk.length;
  }
  const file = {
    owner: user.sub,
    project: client.project,
    metadata: {
      id: randomToken("1", 33),
      name: String(metadata.name ?? "Untitled"),
      mimeType: String(metadata.mimeType ?? contentType ?? "application/octet-stream"),
      size: String(size),
      md5Checksum: md5.digest("hex"),
    },
  };
  state.files.push(file);
  return json(selectFields(resource(file), fields));
}

async function readUpload({ url, headers, stream }: Call): Promise<Upload> {
  const contentType = headers["content-type"];
  const uploadType = url.searchParams.get("uploadType") ?? "media";
  if (uploadType === "media") return { metadata: {}, contentType, content: stream };
  if (uploadType === "multipart") return readMultipart(contentType ?? "", stream);
  throw apiError(400, "The emulator takes only the upload types media and multipart.");
}

/** `drive.file` shows an app only the files that it made, or that the user picked for it. */
function isVisible({ settings }: State, { user, client, scopes }: Grant, file: DriveFile): boolean {
  if (file.owner !== undefined && file.owner !== user.sub) return false;
  const seesAll = !settings.strict || scopes.some((scope) => WHOLE_DRIVE_SCOPES.includes(scope));
  const wasPicked = file.pickedFor?.some(
    (one) => one.user === user.sub && one.project === client.project,
  );
  return seesAll || file.project === client.project || wasPicked === true;
}

function askedFields({ settings }: State, { url }: Call, defaults: string): Selection {
  return parseFields(settings.strict ? url.searchParams.get("fields") || defaults : "*");
}

function resource({ metadata }: DriveFile): object {
  return { kind: "drive#file", ...metadata };
}

function driveGrant(state: State, call: Call, scopes: string[]): Grant {
  const grant = authorizedGrant(state, call, SERVICE, scopes);
  if (state.settings.driveEnabled) return grant;
  const project = encodeURIComponent(grant.client.project);
  const activationUrl = `https://console.developers.google.com/apis/api/${SERVICE}/overview?project=${project}`;
  throw apiError(403, `Google Drive API is disabled in project ${project}: ${activationUrl}`, {
    reason: "SERVICE_DISABLED",
    metadata: {
      service: SERVICE,
      serviceTitle: "Google Drive API",
      consumer: `projects/${project}`,
      activationUrl,
    },
  });
}
