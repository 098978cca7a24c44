// Google's best-known scopes, for shell completion and for catching a typo before the browser opens.

import { editDistance } from "./edit-distance.js";

const PREFIX = "https://www.googleapis.com/auth/";

/** As people type them after `--scope`. Google has hundreds more, so no scope is refused by this. */
export const WELL_KNOWN_SCOPES: readonly string[] = `
  openid email profile userinfo.email userinfo.profile
  drive drive.file drive.readonly drive.appdata drive.metadata drive.metadata.readonly
  drive.activity drive.activity.readonly
  spreadsheets spreadsheets.readonly documents documents.readonly
  presentations presentations.readonly forms.body forms.body.readonly forms.responses.readonly
  gmail.readonly gmail.send gmail.compose gmail.modify gmail.insert gmail.labels gmail.metadata
  gmail.settings.basic gmail.settings.sharing https://mail.google.com/
  calendar calendar.readonly calendar.events calendar.events.readonly calendar.freebusy
  calendar.settings.readonly tasks tasks.readonly keep keep.readonly
  contacts contacts.readonly contacts.other.readonly directory.readonly
  chat.messages chat.messages.readonly chat.spaces chat.spaces.readonly
  youtube youtube.readonly youtube.upload youtube.force-ssl yt-analytics.readonly
  photoslibrary.appendonly photospicker.mediaitems.readonly blogger blogger.readonly
  analytics analytics.readonly analytics.edit webmasters webmasters.readonly adwords
  androidpublisher chromewebstore script.projects script.deployments
  classroom.courses classroom.courses.readonly classroom.rosters classroom.rosters.readonly
  admin.directory.user admin.directory.user.readonly
  admin.directory.group admin.directory.group.readonly admin.reports.audit.readonly
  cloud-platform cloud-platform.read-only bigquery pubsub datastore compute compute.readonly
  devstorage.read_only devstorage.read_write devstorage.full_control firebase firebase.messaging
`
  .trim()
  .split(/\s+/);

/** Products that people name in place of their scopes. */
const PRODUCT_NAMES = new Map([
  ["sheets", "spreadsheets"],
  ["slides", "presentations"],
]);

/**
 * The well-known scope that `typed` was probably meant to be. It is `undefined` for a well-known
 * scope, and for one that is near none.
 */
function nearbyScope(typed: string): string | undefined {
  const isUrl = typed.includes("://");
  const inFull = (name: string): string => (name.includes(":") ? name : PREFIX + name);
  if (WELL_KNOWN_SCOPES.some((name) => typed === (isUrl ? inFull(name) : name))) return undefined;
  // The mailbox's other spellings work, and `gmail` is not a typo of `email`.
  if (/^((https:\/\/)?mail\.google\.com\/?|gmail)$/.test(typed)) return undefined;

  // The library adds a missing `https://`.
  if (typed.startsWith("www.googleapis.com/")) return nearbyScope(`https://${typed}`);

  // Without Google's prefix in any spelling, so that a typo in the prefix is caught too.
  const name = typed
    .toLowerCase()
    .replace(/^(https?:\/\/)?(www\.)?google[\w.]+\/auth\/|\/$/g, "")
    .replace(/^[a-z]+/, (product) => PRODUCT_NAMES.get(product) ?? product);
  const limit = name.length < 10 ? 1 : 2;
  const distances = WELL_KNOWN_SCOPES.map((known) =>
    Math.abs(known.length - name.length) > limit ? Infinity : editDistance(name, known),
  );
  const least = Math.min(...distances);
  return least <= limit ? WELL_KNOWN_SCOPES[distances.indexOf(least)] : undefined;
}

/** One line for each value of `--scope` that looks mistyped. Google would say so only in the browser. */
export function scopeWarnings(typed: readonly string[]): string[] {
  return [...new Set(typed.flatMap((list) => list.match(/[^\s,]+/g) ?? []))].flatMap((scope) => {
    const meant = nearbyScope(scope);
    return meant ? [`"${scope}" is not a well-known Google scope. Did you mean ${meant}?`] : [];
  });
}
