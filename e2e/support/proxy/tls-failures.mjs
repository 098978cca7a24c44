// Says how a request to each address fails, and what checkConnection finds there.
import { inspect } from "node:util";
import { checkConnection, desktopTransport } from "@native-oauth/desktop";

const results = [];
for (const url of process.argv.slice(2)) {
  const error = await desktopTransport()(`${url}?access_token=SECRET`, {}).catch(
    (thrown) => thrown,
  );
  const report = await checkConnection(url);
  results.push({
    said: `${error.code}: ${error.message} ${error.hint}`,
    leaks: inspect(error, { depth: 9 }).includes("SECRET"),
    reported: report.error?.code,
    knowsTime: report.serverTime !== undefined,
  });
}
console.log(JSON.stringify(results));
