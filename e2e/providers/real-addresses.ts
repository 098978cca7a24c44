// Lets the command use a provider's real addresses: a proxy on loopback ends every tunnel here.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer, request } from "node:http";
import { createServer as createTlsServer } from "node:https";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import type { Cli } from "../../apps/cli/test/support.js";

/** Sends the command's requests for `hosts` to the loopback URL that `local` gives for a path. */
export async function standInFor(cli: Cli, hosts: string[], local: (path: string) => string) {
  const names = `subjectAltName=${hosts.map((host) => `DNS:${host}`).join()}`;
  const make = `req -x509 -nodes -newkey ed25519 -subj /CN=test -keyout key -out cert -addext ${names}`;
  execFileSync("openssl", make.split(" "), { cwd: cli.home, stdio: "pipe" });
  const [key, cert] = ["key", "cert"].map((name) => readFileSync(join(cli.home, name)));
  const front = createTlsServer({ key, cert }, (incoming, outgoing) => {
    const { url, method, headers } = incoming;
    const relay = (reply) => reply.pipe(outgoing.writeHead(reply.statusCode, reply.headers));
    incoming.pipe(request(local(url), { method, headers }, relay));
  });
  const proxy = createServer().on("connect", (_request, socket) => {
    socket.write("HTTP/1.1 200 OK\r\n\r\n");
    front.emit("connection", socket);
  });
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void proxy.close());
  cli.env.HTTPS_PROXY = `http://127.0.0.1:${proxy.address().port}`;
  // If the command ever went round the proxy, it must find no real host.
  const noLookup = `const dns = require("node:dns"), { lookup } = dns;
    dns.lookup = (host, ...rest) => {
      if (host !== "127.0.0.1") throw new Error("Not through the proxy");
      return lookup(host, ...rest);
    };`;
  cli.env.NODE_OPTIONS = `--require ${cli.file("no-lookup.cjs", noLookup)}`;
  cli.env.NODE_EXTRA_CA_CERTS = join(cli.home, "cert");
}
