// `npm run bench [-- NAME …]`. docs/internals/benchmarks.md has the method and the current figures.
import { cpus } from "node:os";
import { ALARMS } from "./alarms.mjs";
import { cachedToken, fetchOverhead } from "./calls.mjs";
import { memoryUse } from "./memory.mjs";
import { oneCall } from "./one-call.mjs";
import { behindProxy } from "./proxy.mjs";
import { refreshRace } from "./race.mjs";
import { appSizes, bundleSizes } from "./size.mjs";
import { commandStart, importTime } from "./start.mjs";

const MEASURES = {
  token: ["Getting a cached token, ns", cachedToken],
  fetch: ["Authorised fetch ÷ bare fetch", fetchOverhead],
  import: ["Importing the library, ms", importTime],
  size: ["Sign-in, refresh and revoke, minified and gzipped, KB", bundleSizes],
  app: ["A whole desktop app, minified, without native addons, KB", appSizes],
  command: ["A whole process ÷ bare node", commandStart],
  call: ["A new process makes one call ÷ the same on google-auth-library", oneCall],
  proxy: ["Behind a proxy ÷ undici's ProxyAgent", behindProxy],
  race: ["64 processes at expiry, one single-use refresh token", refreshRace],
  memory: ["Heap in use after a collection, MB", memoryUse],
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(MEASURES);
if (!names.every((name) => Object.hasOwn(MEASURES, name))) {
  console.error(`The measures are: ${Object.keys(MEASURES).join(", ")}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
for (const name of names) {
  const [title, measure] = MEASURES[name];
  console.log(`\n${title}`);
  const results = await measure();
  const alarms = ALARMS[name]?.(results) ?? {};
  for (const [label, value] of Object.entries(results)) {
    const shown =
      typeof value === "number" ? Number(value.toPrecision(name === "fetch" ? 4 : 3)) : value;
    const alarm =
      value > alarms[label] ? `  ALARM: above ${Number(alarms[label].toPrecision(4))}` : "";
    console.log(`  ${label.padEnd(48)} ${shown}${alarm}`);
  }
}
