// Posts a text with its own Content-Length to each origin, and to the last with the app's own fetch.
import assert from "node:assert/strict";
import net from "node:net";

const origins = process.argv.slice(2);
const init = { method: "POST", body: "é", headers: { "content-length": "2" } };
const bodyOf = async (send, origin) => (await (await send(`${origin}/echo`, init)).json()).body;
const settings = () => [
  fetch,
  globalThis[Symbol.for("undici.globalDispatcher.1")],
  net.getDefaultAutoSelectFamily(),
  net.getDefaultAutoSelectFamilyAttemptTimeout(),
];

// Node makes its dispatcher when a class of fetch is first used.
new Response();
const before = settings();
const { desktopTransport } = await import("@native-oauth/desktop");
const bodies = [];
for (const origin of origins) bodies.push(await bodyOf(desktopTransport(), origin));
for (const [index, value] of settings().entries()) assert.equal(value, before[index]);
console.log(JSON.stringify([...bodies, await bodyOf(fetch, origins.at(-1))]));
