// Uses the transport in a way that could hold memory or sockets. The arguments are a name and an origin.
import { openAsBlob, truncateSync, writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { desktopTransport } from "@native-oauth/desktop";

const [kind, origin] = process.argv.slice(2);
const transport = desktopTransport({ globalFetch: false });
const MIB = 2 ** 20;
const ask = async (path, init = {}) => (await transport(origin + path, init)).json();

/** The most that buffers held, in MiB, whenever `measure` was called. */
let held = 0;
function measure() {
  globalThis.gc();
  globalThis.gc();
  held = Math.max(held, process.memoryUsage().arrayBuffers / MIB);
}

async function upload(body) {
  // The server holds its reply back, so that the whole body has been sent when we measure.
  const reply = ask("/upload", { method: "POST", body, duplex: "half" });
  while (!(await ask("/uploaded"))) await sleep(50);
  measure();
  await ask("/release");
  return { received: (await reply) / MIB, held };
}

async function* chunks() {
  for (let count = 0; count < 64; count++) yield Buffer.alloc(MIB);
}

const KINDS = {
  stream: () => upload(chunks()),
  async file() {
    const path = `${process.env.HOME}/upload`;
    writeFileSync(path, "");
    truncateSync(path, 64 * MIB);
    return upload(await openAsBlob(path));
  },
  async unread() {
    for (let count = 0; count < 30; count++) await transport(`${origin}/endless`, {});
    for (globalThis.gc(); (await ask("/open")) > 1; await sleep(50)) globalThis.gc();
    return "closed";
  },
  async "read late"() {
    const response = await transport(`${origin}/endless`, {});
    let [before, sent] = [-1, 0];
    for (; sent !== before && sent < 400 * MIB; await sleep(300))
      [before, sent] = [sent, await ask("/sent")];
    await response.body.cancel();
    return sent / MIB;
  },
};
console.log(JSON.stringify(await KINDS[kind]()));
