// When a scope is missing, Google lists every scope that would do: those of other APIs, the ones
// that open a whole account, and old spellings. This picks those worth asking for.

import { SCOPE_PREFIX, WHOLE_MAILBOX } from "./dialect.js";

/** APIs whose scopes do not start with the API's own name. */
const SCOPE_FAMILIES = new Map([
  ["sheets", "spreadsheets"],
  ["docs", "documents"],
  ["slides", "presentations"],
  ["people", "contacts"],
  ["storage", "devstorage"],
  ["youtubeanalytics", "yt-analytics"],
  ["youtubereporting", "yt-analytics"],
]);

const OLD_ALIAS = /^(docs|drive\.(resource|appfolder)(\..*)?)$/;
/** Many APIs take these beside their own. */
const UMBRELLA = /^(drive|cloud-platform)(\.|$)/;
/** These reach only some of the user's data, or suit only add-ons and bots, so they may not fit. */
const PARTIAL =
  /\.(addons|app|appdata|apps|bot|currentonly|file|freebusy|import|meet|metadata|other|owned|photos|public|scripts)(\.|$)|^chat\.admin/;
const READ_ONLY = /\.read([-_]?only)?$/;
/** Longer names that allow more, against the rule. */
const BROAD = /\.(admin|force-ssl|full_control|modify)$/;
/** Google's APIs also read by POST. */
const QUERY_PATH = /[:/](batchGet\w*|getBy\w+|query|search|freeBusy|run\w*Report)$/;

/** The request that an API refused. `service` is the API's host, where the reply names it. */
export interface ApiCall {
  method: string;
  url: string;
  service: string | undefined;
}

/** The called API's own current scopes, the narrowest that fits first. Other lists stay whole. */
export function scopesWorthAsking(listed: string[], call: ApiCall): string[] {
  const names = listed
    .flatMap((scope) => (scope.startsWith(SCOPE_PREFIX) ? scope.slice(SCOPE_PREFIX.length) : []))
    .filter((name) => !OLD_ALIAS.test(name));
  if (names.length === 0) return listed.includes(WHOLE_MAILBOX) ? [WHOLE_MAILBOX] : listed;

  const [, host = "", path = ""] = /^\w+:\/\/([^/?#]*)([^?#]*)/.exec(call.url) ?? [];
  const apis = [call.service ?? "", host, /^(?:\/upload)?\/([^/]*)/.exec(path)?.[1] ?? ""];
  const families = apis.map(firstWord).map((api) => SCOPE_FAMILIES.get(api) ?? api);
  const own = names.filter((name) => families.includes(firstWord(name)));
  const specific = names.filter((name) => !UMBRELLA.test(name));
  const candidates = [own, specific].find((list) => list.length > 0) ?? names;

  const reads = /^(GET|HEAD)$/.test(call.method) || QUERY_PATH.test(path);
  const createsFile = call.method === "POST" && /(^|\/files)$/.test(path);
  // Each test outranks those after it.
  const drawbacks = (name: string): number[] => [
    Number(PARTIAL.test(name) && !(name === "drive.file" && createsFile)),
    Number(READ_ONLY.test(name) !== reads),
    Number(BROAD.test(name)),
    -name.split(".").length,
    name.length,
  ];
  return candidates
    .sort((a, b) => compare(drawbacks(a), drawbacks(b)))
    .map((name) => SCOPE_PREFIX + name);
}

function firstWord(name: string): string {
  return name.replace(/\..*/, "");
}

function compare(a: number[], b: number[]): number {
  return a.map((value, index) => value - (b[index] ?? 0)).find(Boolean) ?? 0;
}
