// Usage: node day.mjs FRAMEWORK OPTIONS_AS_JSON
// Starts that framework's server, runs each app through a day of simulated time, and prints the
// outcome as its last line. The server and the apps share this process, and so its clock.
import { readFileSync } from "node:fs";
import { stripTypeScriptTypes } from "node:module";
import { mock } from "node:test";
import { createResourceClient } from "@native-oauth/desktop";
import { memoryStore } from "@native-oauth/testing/ports";
import { launcher } from "./browser.mjs";
import { sdkApp } from "./sdk-client.mjs";

const HALF_HOUR = 1_800_000;
const GUIDE = readFileSync(new URL("../../docs/guides/mcp.md", import.meta.url), "utf8");

/** The guide's first example, with our server, a store in memory and a scripted browser. */
async function guideApp(resource, onVisit, edit = (code) => code) {
  const example = stripTypeScriptTypes(/```ts\n(.*?)```/s.exec(GUIDE)[1]);
  const code = edit(example)
    .replace(/from "(.+)"/g, (_, name) => `from "${import.meta.resolve(name)}"`)
    .replace("https://mcp.example.com/mcp", resource)
    .replace('appName: "my-app",', "$& ...ports,")
    .replace(/^const resource.*/ms, "export default async (ports) => { $& return mcp; }");
  const { default: run } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
  const ports = { store: memoryStore(), launcher: launcher(onVisit) };
  return () => run(ports);
}

const onVersion2 = (code) =>
  code.replace(/@modelcontextprotocol\/sdk\/[\w/.]+/g, "@modelcontextprotocol/client");

/** Four starts of the app, each with a tool call every half hour. */
async function runDay(resource, makeApp) {
  const outcome = { visits: 0, greetings: 0 };
  try {
    const connect = await makeApp(resource, () => outcome.visits++);
    for (let start = 0; start < 4; start++) {
      const mcp = await connect();
      for (let call = 0; call < 12; call++) {
        mock.timers.tick(HALF_HOUR);
        const { content } = await mcp.callTool({ name: "greet", arguments: {} });
        if (content[0].text === "hello") outcome.greetings++;
      }
      await mcp.close();
    }
  } catch (error) {
    outcome.error = error.stack;
  }
  return outcome;
}

/** A day proves nothing unless the server lets tokens expire. */
async function tokensExpire(resource) {
  const ports = { store: memoryStore(), launcher: launcher() };
  const client = await createResourceClient({ appName: "test", resource, ...ports });
  const token = await (await client.authorize()).accessToken();
  const headers = { authorization: `Bearer ${token}`, "content-type": "application/json" };
  const isRefused = async () =>
    (await fetch(resource, { method: "POST", headers, body: "{}" })).status === 401;
  const atFirst = await isRefused();
  mock.timers.tick(3 * HALF_HOUR);
  return !atFirst && (await isRefused());
}

mock.timers.enable({ apis: ["Date"], now: Date.now() });
const [framework, options] = process.argv.slice(2);
const { start } = await import(`./frameworks/${framework}.mjs`);
const resource = await start(JSON.parse(options));
const outcomes = {
  control: await runDay(resource, sdkApp),
  guide: await runDay(resource, guideApp),
  guideOnVersion2: await runDay(resource, (...args) => guideApp(...args, onVersion2)),
  tokensExpire: await tokensExpire(resource),
};
process.stdout.write(`\n${JSON.stringify(outcomes)}`, () => process.exit());
