// Prints the outcome of every scenario, through the client that the first argument names.
import { desktopTransport } from "@native-oauth/desktop";
import { scenarios } from "./table.mjs";

const [client, origin, other] = process.argv.slice(2);
const send = {
  runtime: fetch,
  default: desktopTransport(),
  "globalFetch: false": desktopTransport({ globalFetch: false }),
}[client];

const outcomes = {};
for (const [name, scenario] of Object.entries(scenarios(send, origin, other))) {
  try {
    outcomes[name] = { value: await scenario() };
  } catch (error) {
    outcomes[name] = { error: `${error.name}: ${error.message}` };
  }
}
console.log(JSON.stringify(outcomes));
// After these scenarios, Deno's own fetch keeps the process alive until the server hangs up.
if ("Deno" in globalThis) process.exit();
