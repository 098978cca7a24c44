// A process of its own, as it needs the variables from its start, and its memory is measured.
import { memoryStore } from "@native-oauth/testing/ports";
import { ourSession } from "./contenders.mjs";
import { interleave, mapValues, ratio, timeCalls } from "./support.mjs";

/** Only the proxy can find it. */
const ORIGIN = "https://api.test";
const accessToken = "a".repeat(220);
const [task, contender] = process.argv.slice(2);

const CLIENTS = {
  async ours() {
    const tokens = { accessToken, refreshToken: "r", expiresAt: Date.now() + 3.6e6 };
    return (await ourSession(ORIGIN, memoryStore(), tokens)).fetch;
  },
  async peer() {
    const dispatcher = new (await import("undici")).ProxyAgent(process.env.HTTPS_PROXY);
    const headers = { authorization: `Bearer ${accessToken}` };
    return (url, init) => fetch(url, { ...init, headers, dispatcher });
  },
};

async function times() {
  const clients = { ours: await CLIENTS.ours(), peer: await CLIENTS.peer() };
  const compare = async (call, count, rounds) => {
    const timed = mapValues(clients, (send) => () => timeCalls(() => call(send), count));
    const { ours, peer } = await interleave(timed, rounds);
    return ratio(ours, peer);
  };
  const call = async (send) => (await send(`${ORIGIN}/files`)).json();
  const download = async (send) =>
    (await send(`${ORIGIN}/download/64`)).body.pipeTo(new WritableStream());
  return { calls: await compare(call, 20, 301), "a download": await compare(download, 1, 21) };
}

async function upload() {
  async function* chunks() {
    for (let count = 0; count < 512 * 16; count++) yield Buffer.alloc(65_536, count);
  }
  const send = await CLIENTS[contender]();
  await (await send(`${ORIGIN}/upload`, { method: "PUT", body: chunks(), duplex: "half" })).json();
  return process.resourceUsage().maxRSS / 1024;
}

console.log(JSON.stringify(await { times, upload }[task]()));
