// The README's example as a user's app: installed, bundled, and run outside the checkout, in a
// process with global-agent, behind a real proxy, with a tap on each side of that proxy.
import { createHash, randomBytes } from "node:crypto";
import { cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { createServer, request as forward, type RequestListener } from "node:http";
import { createServer as createTlsServer } from "node:https";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { type Emulator, startEmulator } from "@native-oauth/testing";
import { build } from "esbuild";
import { beforeAll, expect, test } from "vitest";
import { desktopIn } from "../shipping/support/desktop.js";
import { fromRoot } from "../support/bundle.js";
import {
  EXAMPLE,
  INSTALL_TIMEOUT_MS,
  installTarball,
  run,
  scratchFolder,
} from "../support/install.js";
import { type Keyring, needsKeyring, startKeyring } from "../support/keyring.js";
import { networkTools } from "../support/proxy/children.js";
import { type Network, startNetwork } from "../support/proxy/network.js";
import { proxyPrograms, startMicrosocks, startTinyproxy } from "../support/proxy/proxies.js";
import { startTap } from "../support/proxy/tap.js";
import { describeWith, program } from "../support/requirements.js";

const folder = scratchFolder();
const FILE = randomBytes(3_000_000);

/** Two strings differ from the README, as the provider is not Google. Then come the transfers. */
const APP = `${EXAMPLE.replace(
  "drive.readonly",
  "https://www.googleapis.com/auth/drive.readonly",
).replace('fetch("https://www.googleapis.com', 'fetch(process.env.API_ORIGIN + "')}
const { createReadStream } = process.getBuiltinModule("node:fs");
const upload = { method: "PUT", body: createReadStream("file"), duplex: "half" };
await (await session.fetch(process.env.API_ORIGIN + "/file", upload)).text();
const download = await (await session.fetch(process.env.API_ORIGIN + "/file")).arrayBuffer();
console.log(Buffer.from(await crypto.subtle.digest("SHA-256", download)).toString("hex"));`;

const needs = [
  ...needsKeyring,
  ...networkTools,
  ...proxyPrograms,
  program("xdg-open", "xdg-utils"),
];

describeWith(needs, "the README's example, with global-agent loaded", () => {
  let network: Network;
  let emulator: Emulator;
  let keyring: Keyring;
  const shipped = join(folder, "shipped");

  beforeAll(async () => {
    const project = join(folder, "project");
    await installTarball(project);
    writeFileSync(join(project, "app.mjs"), APP);
    const options = { bundle: true, platform: "node" } as const;
    await build({
      ...options,
      entryPoints: [join(project, "app.mjs")],
      format: "esm",
      outfile: join(shipped, "app.mjs"),
    });
    await build({
      ...options,
      entryPoints: [fromRoot("e2e/network/hosts/global-agent.cjs")],
      outfile: join(shipped, "host.cjs"),
    });
    rmSync(project, { recursive: true });
    network = await startNetwork();
    emulator = await startEmulator({ strict: true, autoConsent: true });
    keyring = await startKeyring();
    return () => Promise.all([network.close(), emulator.close(), keyring.stop()]);
  }, INSTALL_TIMEOUT_MS);

  /** The emulator under another name, with a place for one file. */
  function provider(issuer: () => string): RequestListener {
    let file = Buffer.alloc(0);
    return async (request, response) => {
      const { host: _host, ...headers } = request.headers;
      if (request.url === "/file" && headers.authorization) {
        if (request.method === "PUT") file = await buffer(request);
        return void response.end(request.method === "GET" ? file : "");
      }
      const options = { method: request.method, headers };
      const upstream = forward(emulator.origin + request.url, options, (reply) => {
        reply.headers.location &&= reply.headers.location.replace(
          /iss=[^&]+/,
          `iss=${encodeURIComponent(issuer())}`,
        );
        reply.pipe(response.writeHead(Number(reply.statusCode), reply.headers));
      });
      request.pipe(upstream);
    };
  }

  test.each([
    ["tinyproxy", "http", () => startTinyproxy(network)],
    ["microsocks", "socks5h", () => startMicrosocks(network, "-u", "staff", "-P", "secret")],
  ])("signs in, uploads and downloads through %s, all in TLS", async (name, scheme, start) => {
    const answer = provider(() => origin);
    const server = await startTap(
      network,
      await network.listen(createTlsServer(network.tls, answer)),
    );
    const proxy = await startTap(network, Number((await start()).split(":")[1]));
    const origin = `https://known.test:${server.port}`;

    const home = join(folder, name);
    mkdirSync(home);
    cpSync(shipped, home, { recursive: true });
    const client = JSON.parse(emulator.client.file);
    // The test's browser knows no proxy, so it gets a direct address.
    client.installed.auth_uri = `http://127.0.0.1:${await network.listen(createServer(answer))}/o/oauth2/v2/auth`;
    client.installed.token_uri = `${origin}/token`;
    writeFileSync(join(home, "client_secret.json"), JSON.stringify(client));
    writeFileSync(join(home, "file"), FILE);
    const output = await run(home, [process.execPath, "--require", "./host.cjs", "app.mjs"], {
      ...keyring.env,
      ...desktopIn(home).env,
      [scheme === "http" ? "HTTPS_PROXY" : "ALL_PROXY"]:
        `${scheme}://staff:secret@127.0.0.1:${proxy.port}`,
      NODE_EXTRA_CA_CERTS: network.authority,
      API_ORIGIN: origin,
    });

    const [, listing, digest] = /^(.*)\n(\w+)\n$/s.exec(output);
    expect(JSON.parse(listing).files).toHaveLength(3);
    expect(digest).toBe(createHash("sha256").update(FILE).digest("hex"));
    expect(server.clearText()).toBe("");
    expect(server.text().length).toBeGreaterThan(FILE.length);
    expect(proxy.text()).not.toMatch(/code_verifier|Bearer |POST \//);
  });
});
