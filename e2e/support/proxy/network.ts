// A company's network on loopback: a private certificate authority, a provider that only the proxy
// can find, and the proxy.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { createServer as createTlsServer } from "node:https";
import { type AddressInfo, connect, type Socket } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";

export const PROXY_PASSWORD = "p@ss/w0rd#é";
const EXPECTED = `Basic ${Buffer.from(`staff:${PROXY_PASSWORD}`).toString("base64")}`;

function issueCertificate(folder: string): { key: Buffer; cert: Buffer } {
  const request = "req -x509 -nodes -days 2 -newkey ec -pkeyopt ec_paramgen_curve:P-256";
  for (const command of [
    `${request} -subj /CN=Test-CA -keyout ca.key -out ca.pem`,
    `${request} -subj /CN=provider.test -keyout key.pem -out cert.pem -CA ca.pem -CAkey ca.key` +
      " -addext basicConstraints=CA:FALSE" +
      " -addext subjectAltName=DNS:provider.test,DNS:known.test,DNS:ipv4-first.test,DNS:ipv6-first.test,IP:127.0.0.1",
  ]) {
    execFileSync("openssl", command.split(" "), { cwd: folder, stdio: "pipe" });
  }
  const [key, cert] = ["key.pem", "cert.pem"].map((name) => readFileSync(join(folder, name)));
  return { key, cert };
}

/** For nss_wrapper. Only a proxy is meant to find provider.test, so it is not here. */
const HOSTS = `
127.0.0.1 known.test
127.0.0.1 ipv4-first.test
::1 ipv4-first.test
::1 ipv6-first.test
127.0.0.1 ipv6-first.test
`;

async function provide(request: IncomingMessage, response: ServerResponse): Promise<void> {
  const { pathname, searchParams } = new URL(String(request.url), "http://provider.test");
  const body = await text(request).catch(() => "");
  const location = searchParams.get("to");
  if (location) return void response.writeHead(302, { location }).end();
  const { authorization, "proxy-authorization": leaked } = request.headers;
  const reply =
    pathname === "/token"
      ? { access_token: "access", token_type: "Bearer", expires_in: 3600 }
      : { target: request.url, authorization, leaked, body };
  response.writeHead(200, { "content-type": "application/json" }).end(JSON.stringify(reply));
}

export async function startNetwork() {
  const folder = mkdtempSync(join(tmpdir(), "proxy-"));
  const sockets = new Set<Socket>();
  const servers: Server[] = [];
  const listen = async (server: Server): Promise<number> => {
    servers.push(server.on("connection", (socket) => sockets.add(socket)));
    await once(server.listen(0, "127.0.0.1"), "listening");
    return (server.address() as AddressInfo).port;
  };
  // It never closes an unused connection, so a client that one keeps alive never exits.
  const tls = { ...issueCertificate(folder), keepAliveTimeout: 0 };
  const tlsPort = await listen(createTlsServer(tls, provide));
  const plainPort = await listen(createServer(provide));

  /** The target of everything that the proxy was asked for. */
  const seen: string[] = [];
  const proxy = createServer((request, response) => {
    seen.push(String(request.url));
    response.writeHead(502).end();
  });
  proxy.on("connect", (request, socket) => {
    seen.push(String(request.url));
    socket.on("error", () => {});
    if (request.headers["proxy-authorization"] !== EXPECTED) {
      return socket.end("HTTP/1.1 407 Proxy Authentication Required\r\ncontent-length: 0\r\n\r\n");
    }
    if (request.url === "silent.test:443") return socket;
    // Whatever other target, the tunnel ends at the provider.
    const upstream = connect(tlsPort, "127.0.0.1", () => {
      socket.write("HTTP/1.1 200 OK\r\n\r\n");
      socket.pipe(upstream).pipe(socket);
    });
    return upstream.on("error", () => socket.destroy());
  });
  const proxyPort = await listen(proxy);
  const secureProxy = createTlsServer(tls).on("connect", (...rest) =>
    proxy.emit("connect", ...rest),
  );
  const secureProxyPort = await listen(secureProxy);
  writeFileSync(join(folder, "hosts"), HOSTS);

  return {
    folder,
    tls,
    seen,
    tlsPort,
    plainPort,
    authority: join(folder, "ca.pem"),
    /** The variables that give a process the names above. */
    names: { LD_PRELOAD: "libnss_wrapper.so", NSS_WRAPPER_HOSTS: join(folder, "hosts") },
    listen,
    secureProxyUrl: `https://staff:${encodeURIComponent(PROXY_PASSWORD)}@127.0.0.1:${secureProxyPort}`,
    proxyUrl: (password = PROXY_PASSWORD) =>
      `http://staff:${encodeURIComponent(password)}@127.0.0.1:${proxyPort}`,
    close(): void {
      for (const server of servers) server.close();
      for (const socket of sockets) socket.destroy();
      rmSync(folder, { recursive: true });
    },
  };
}

export type Network = Awaited<ReturnType<typeof startNetwork>>;
