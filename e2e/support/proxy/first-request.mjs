// Makes one request of the given kind, as the first of a new transport.
import { desktopTransport } from "@native-oauth/desktop";

const [kind, url] = process.argv.slice(2);
const post = (body) => ({ method: "POST", body, duplex: "half" });
async function* chunks() {
  for (let count = 0; count < 40; count++) yield Buffer.from(String(count % 10));
}
const transport = desktopTransport();
const kinds = {
  bare: () => fetch(url),
  stream: () => transport(url, post(chunks())),
  request: () => transport(new Request(url, post("0123456789".repeat(4))), {}),
  write: () => transport(url, post("once")),
  ownAgent() {
    new Response();
    const key = Symbol.for("undici.globalDispatcher.1");
    globalThis[key] = new globalThis[key].constructor({ connect: { minVersion: "TLSv1.3" } });
    return transport(url, {});
  },
};
console.error("Sending.");
const result = await kinds[kind]().then(
  async (reply) => (await reply.json()).body,
  (error) => error.cause.code,
);
console.log(JSON.stringify(result));
