// The emulator at https://provider.test, which only a proxy can reach. The proxy refuses all else.
import { readFileSync } from "node:fs";
import { createServer, request } from "node:http";
import { createServer as createTlsServer } from "node:https";
import { connect } from "node:net";
import { join } from "node:path";
import { startEmulator } from "@native-oauth/testing";
import { startNetwork } from "../../support/proxy/network.js";

export const ORIGIN = "https://provider.test";

export async function startProvider() {
  const emulator = await startEmulator({ strict: true, rotateRefreshTokens: true });
  const network = await startNetwork();
  const [key, cert] = ["key.pem", "cert.pem"].map((name) =>
    readFileSync(join(network.folder, name)),
  );
  const frontPort = await network.listen(
    createTlsServer({ key, cert }, (incoming, outgoing) => {
      const { method, headers, url } = incoming;
      const options = { method, headers: { ...headers, host: emulator.host } };
      const onward = request(emulator.origin + url, options, (reply) =>
        reply.pipe(outgoing.writeHead(Number(reply.statusCode), reply.headers)),
      );
      incoming.pipe(onward.on("error", () => outgoing.destroy()));
    }),
  );

  /** The target of everything that the proxy was asked for. */
  const proxied: string[] = [];
  const proxy = createServer((incoming, outgoing) => {
    proxied.push(String(incoming.url));
    outgoing.writeHead(403).end();
  }).on("connect", ({ url }, socket) => {
    proxied.push(String(url));
    socket.on("error", () => {});
    if (url !== "provider.test:443") return socket.end("HTTP/1.1 403 Forbidden\r\n\r\n");
    const upstream = connect(frontPort, "127.0.0.1", () => {
      socket.write("HTTP/1.1 200 OK\r\n\r\n");
      socket.pipe(upstream).pipe(socket);
    });
    return upstream.on("error", () => socket.destroy());
  });

  return {
    emulator,
    proxied,
    proxyUrl: `http://127.0.0.1:${await network.listen(proxy)}`,
    authority: network.authority,
    /** With none of Google's dialect, so its refresh tokens are taken to rotate. */
    profile: {
      issuer: "https://accounts.google.com",
      authorizationEndpoint: `${ORIGIN}/o/oauth2/v2/auth`,
      tokenEndpoint: `${ORIGIN}/token`,
      dialect: { redirectUriPattern: "^code-oss://" },
    },
    /** Answers the consent page, and gives the redirect. */
    consent: (url: string, choice = {}) =>
      emulator.consent(url.replace(ORIGIN, emulator.origin), choice),
    async close() {
      network.close();
      await emulator.close();
    },
  };
}
