// An API over TLS, and a proxy whose every tunnel leads to it. The argument is the key's folder.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { createServer as createTlsServer } from "node:https";
import { connect } from "node:net";
import { join } from "node:path";
import { Readable } from "node:stream";

const [key, cert] = ["key.pem", "cert.pem"].map((name) =>
  readFileSync(join(process.argv[2], name)),
);
const api = createTlsServer({ key, cert }, async (request, response) => {
  await once(request.resume(), "end");
  const [, mebibytes] = /^\/download\/(\d+)$/.exec(request.url) ?? [];
  if (mebibytes) Readable.from(Array(Number(mebibytes)).fill(Buffer.alloc(2 ** 20))).pipe(response);
  else response.setHeader("content-type", "application/json").end('{"files":[]}');
});
const proxy = createServer().on("connect", (_request, client) => {
  const upstream = connect({ host: "127.0.0.1", port: api.address().port, noDelay: true });
  for (const socket of [client, upstream]) socket.on("error", () => {});
  client.write("HTTP/1.1 200 OK\r\n\r\n");
  client.pipe(upstream).pipe(client);
});

await Promise.all([api, proxy].map((server) => once(server.listen(0, "127.0.0.1"), "listening")));
process.send({
  origin: `https://127.0.0.1:${api.address().port}`,
  proxy: `http://127.0.0.1:${proxy.address().port}`,
});
process.on("disconnect", () => process.exit());
