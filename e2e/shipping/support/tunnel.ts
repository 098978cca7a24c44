// A network on loopback where https://provider.test, which is the emulator, has no address of its
// own: only a CONNECT tunnel through the proxy reaches it.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer, request as forward, type RequestListener, type Server } from "node:http";
import { createServer as createTlsServer } from "node:https";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { run } from "../../support/install.js";

export const TUNNELLED_ORIGIN = "https://provider.test";
const OWN_ISSUER = `iss=${encodeURIComponent(TUNNELLED_ORIGIN)}`;

export interface Tunnel {
  /** Spread it into a child's environment. */
  env: { HTTPS_PROXY: string; NODE_EXTRA_CA_CERTS: string };
  /** For a client file. The test's browser knows no proxy, so it gets a direct address. */
  endpoints: { auth_uri: string; token_uri: string };
  /** The path of each request that came through. */
  paths: string[];
  close(): void;
}

export async function startTunnel(folder: string, emulatorOrigin: string): Promise<Tunnel> {
  const openssl = `openssl req -x509 -nodes -days 2 -newkey rsa:2048 -keyout key.pem -out cert.pem
    -subj /CN=provider.test -addext subjectAltName=DNS:provider.test`;
  await run(folder, openssl.split(/\s+/));
  const [key, cert] = ["key.pem", "cert.pem"].map((name) => readFileSync(join(folder, name)));

  const relay: RequestListener = (request, response) => {
    const { host, ...headers } = request.headers;
    const options = { method: request.method, headers };
    const upstream = forward(`${emulatorOrigin}${request.url}`, options, (reply) => {
      // The emulator names itself Google in its redirect.
      reply.headers.location &&= reply.headers.location.replace(/iss=[^&]+/, OWN_ISSUER);
      reply.pipe(response.writeHead(Number(reply.statusCode), reply.headers));
    });
    request.pipe(upstream);
  };
  const paths: string[] = [];
  const provider = createTlsServer({ key, cert }, relay);
  provider.on("request", (request) => paths.push(String(request.url)));
  const consentPage = createServer(relay);
  const proxy = createServer().on("connect", (request, socket) => {
    socket.on("error", () => {});
    if (request.url !== "provider.test:443") return void socket.destroy();
    socket.write("HTTP/1.1 200 OK\r\n\r\n");
    provider.emit("connection", socket);
  });

  return {
    env: { HTTPS_PROXY: await listen(proxy), NODE_EXTRA_CA_CERTS: join(folder, "cert.pem") },
    endpoints: {
      auth_uri: `${await listen(consentPage)}/o/oauth2/v2/auth`,
      token_uri: `${TUNNELLED_ORIGIN}/token`,
    },
    paths,
    close(): void {
      proxy.close();
      consentPage.close();
    },
  };
}

async function listen(server: Server): Promise<string> {
  await once(server.listen(0, "127.0.0.1"), "listening");
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}
