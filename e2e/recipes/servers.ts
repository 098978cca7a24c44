// The emulator, and local servers that accept the tokens which it holds valid.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer as createTcpServer } from "node:net";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import { createServer as createTlsServer } from "node:tls";
import { createClient, fetchTransport, google, systemClock, webCrypto } from "@native-oauth/core";
import { startEmulator } from "@native-oauth/testing";
import { memoryStore, scriptedBrowser } from "@native-oauth/testing/ports";
import { SMTPServer } from "smtp-server";
import { onTestFinished } from "vitest";
import "../mcp/loopback-only.mjs";

const { fetch } = globalThis;

export async function startProvider() {
  const emulator = await startEmulator({ strict: true, autoConsent: true });
  onTestFinished(() => emulator.close());
  const isValid = async (token) =>
    (await fetch(`${emulator.origin}/v1/userinfo?access_token=${token}`)).status !== 401;
  /** The app still takes its token for valid. */
  const rejectTokens = () => emulator.advance(3600);
  return { emulator, isValid, rejectTokens };
}

export function signIn(emulator) {
  const browser = scriptedBrowser((url) => emulator.consent(url));
  return createClient({
    provider: google({ emulatorHost: emulator.host }),
    clientId: emulator.client.id,
    clientSecret: emulator.client.secret,
    transport: fetchTransport((input, init) => globalThis.fetch(input, init)),
    crypto: webCrypto(crypto),
    clock: systemClock(globalThis),
    store: memoryStore(),
    launcher: browser,
    receiver: browser,
  }).authorize({ scopes: ["email", "https://mail.google.com/"] });
}

export async function listen(server): Promise<number> {
  const sockets = new Set();
  server.on("connection", (socket) => sockets.add(socket.on("error", () => {})));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  return server.address().port;
}

/** Just enough IMAP to authenticate with XOAUTH2 and list a mailbox. */
export async function startImapServer(isValid, certificate?: { key: Buffer; cert: Buffer }) {
  const logins: boolean[] = [];
  const CAPABILITY = "CAPABILITY IMAP4rev1 SASL-IR AUTH=XOAUTH2";
  async function serve(socket) {
    const say = (line) => socket.write(`${line}\r\n`);
    const lines = createInterface(socket)
      .on("error", () => {})
      [Symbol.asyncIterator]();
    const ask = async (prompt) => {
      say(`+ ${prompt}`);
      return (await lines.next()).value ?? "";
    };
    say(`* OK [${CAPABILITY}] Ready`);
    for await (const line of lines) {
      const [tag, command, , initial] = line.split(" ");
      let accepted = true;
      if (command === "CAPABILITY") say(`* ${CAPABILITY}`);
      if (command === "LIST") say('* LIST () "/" INBOX');
      if (command === "AUTHENTICATE") {
        accepted = await isValid(
          /auth=Bearer ([!-~]+)/.exec(atob(initial ?? (await ask(""))))?.[1],
        );
        logins.push(accepted);
        // As Gmail does, it explains a refusal in a challenge first.
        if (!accepted) await ask(btoa('{"status":"401"}'));
      }
      say(accepted ? `${tag} OK Done` : `${tag} NO [AUTHENTICATIONFAILED] Invalid credentials`);
      if (command === "LOGOUT") socket.end();
    }
  }
  const handle = (socket) => serve(socket).catch(() => socket.destroy());
  const port = await listen(
    certificate ? createTlsServer(certificate, handle) : createTcpServer(handle),
  );
  return { port, logins };
}

/** Makes a certificate for localhost in cert.pem. */
export function certificateIn(home) {
  const request =
    "req -x509 -newkey rsa:2048 -nodes -keyout key.pem -out cert.pem -subj /CN=localhost -addext subjectAltName=DNS:localhost";
  execFileSync("openssl", request.split(" "), { cwd: home, stdio: "ignore" });
  return { key: readFileSync(join(home, "key.pem")), cert: readFileSync(join(home, "cert.pem")) };
}

export async function startSmtpServer(isValid, options) {
  const messages: string[] = [];
  const smtp = new SMTPServer({
    ...options,
    authMethods: ["XOAUTH2"],
    disableReverseLookup: true,
    onAuth: async ({ username, accessToken }, _, done) =>
      done(
        null,
        (await isValid(accessToken, username)) ? { user: username } : { data: { status: "401" } },
      ),
    onData: (message, _, done) => text(message).then((body) => messages.push(body) && done()),
  });
  return { messages, port: await listen(smtp.on("error", () => {}).server) };
}
