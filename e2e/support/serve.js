// The `serve` of a transport harness. Plain JavaScript, so that the portable suite can load it too.
import { once } from "node:events";
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";

const servers = new Map();

/** The `cut` of a transport harness. */
export function cut(origin) {
  servers.get(origin).closeAllConnections();
}

export async function serve(handler) {
  const server = createServer(async (incoming, outgoing) => {
    const body = await buffer(incoming);
    const request = new Request(`http://${incoming.headers.host}${incoming.url}`, {
      method: incoming.method,
      headers: incoming.headers,
      body: body.length > 0 ? body : undefined,
    });
    const response = await handler(request);
    outgoing.writeHead(response.status, Object.fromEntries(response.headers));
    outgoing.end(await response.text());
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const origin = `http://127.0.0.1:${server.address().port}`;
  servers.set(origin, server);
  return { origin, close: () => server.close().closeAllConnections() };
}
