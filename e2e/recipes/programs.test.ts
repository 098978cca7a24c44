// The page's lines for mail programs, with the real programs and the built command.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { preload, runWithBrowser } from "../mcp/run-sample.mjs";
import { describeWith, program } from "../support/requirements.js";
import { blocks, pinned, scratchFolder } from "./page.js";
import { certificateIn, startImapServer, startProvider, startSmtpServer } from "./servers.js";

const bin = fileURLToPath(new URL("../../apps/cli/dist/bin.js", import.meta.url));

/** A home in which the page's `login` has run, and a shell for it. */
async function signedInHome() {
  const provider = await startProvider();
  const home = scratchFolder();
  const variables = { NATIVE_OAUTH_EMULATOR_HOST: provider.emulator.host };
  const write = (name, content, mode = 0o600) => writeFileSync(join(home, name), content, { mode });
  write("client_secret.json", provider.emulator.client.file);
  mkdirSync(join(home, "bin"));
  write("bin/native-oauth", `#!/bin/sh\nexec node --import "${preload}" "${bin}" "$@"\n`, 0o700);
  const [, ...login] = blocks("Programs")[0].trim().split(" ");
  expect(await runWithBrowser([bin, ...login, "--store", "file"], home, variables)).toMatchObject({
    status: 0,
  });

  const PATH = [join(home, "bin"), dirname(process.execPath), process.env.PATH].join(":");
  const env = { ...variables, PATH, HOME: home, NATIVE_OAUTH_HOME: home };
  async function shell(command) {
    const child = spawn("sh", ["-c", command], {
      cwd: home,
      env,
      stdio: ["ignore", "pipe", "pipe"],
    });
    onTestFinished(() => void child.kill());
    const [stdout, stderr, [status]] = await Promise.all([
      text(child.stdout),
      text(child.stderr),
      once(child, "close"),
    ]);
    return { status, stdout, stderr };
  }
  return { ...provider, home, write, shell };
}

const openssl = program("openssl", "openssl");
const saslPlugin = {
  name: "A SASL plugin for XOAUTH2",
  found: spawnSync("sh", ["-c", "ls /usr/lib/*/sasl2/*xoauth2*"]).status === 0,
  install: "sudo apt-get install libsasl2-modules-kdexoauth2",
};

describeWith([program("msmtp", "msmtp"), openssl], "msmtp", () => {
  test("sends through the page's local server, and again after `token --refresh`", async () => {
    const { emulator, home, write, shell, rejectTokens } = await signedInHome();
    const [script, , send] = blocks("Send mail through a local server");
    write(
      "smtp.mjs",
      pinned(script, {
        "127.0.0.1:9099": emulator.host,
        'listen(2525, "127.0.0.1")':
          'listen(0, "127.0.0.1", function () { console.error(this.address().port); })',
      }),
    );
    const server = spawn(process.execPath, ["--import", preload, "smtp.mjs"], { cwd: home });
    onTestFinished(() => void server.kill());
    const command = pinned(send, { 2525: String(await once(server.stderr, "data")).trim() });

    expect(await shell(command)).toMatchObject({ status: 0 });
    rejectTokens();
    expect(await shell(command)).toMatchObject({
      stderr: expect.stringContaining("authentication failed"),
    });
    expect(await shell(`native-oauth token --account mail --refresh && ${command}`)).toMatchObject({
      status: 0,
    });
    server.kill();
    expect((await text(server.stdout)).match(/Subject: Hello/g)).toHaveLength(2);
  });

  test("sends with the page's configuration", async () => {
    const { home, write, shell, isValid } = await signedInHome();
    const { port, messages } = await startSmtpServer(isValid, certificateIn(home));
    const lines = pinned(blocks("msmtp")[0], { "smtp.gmail.com": "localhost", 587: String(port) });
    write(".msmtprc", `${lines}tls_trust_file cert.pem\n`);
    expect(await shell("echo Subject: Hello | msmtp friend@example.com")).toMatchObject({
      status: 0,
    });
    expect(messages).toEqual([expect.stringContaining("Subject: Hello")]);
  });
});

describeWith([program("mutt", "mutt"), openssl], "mutt", () => {
  test("sends and signs in to IMAP with the page's configuration", async () => {
    const { home, write, shell, isValid } = await signedInHome();
    const certificate = certificateIn(home);
    const smtp = await startSmtpServer(isValid, { ...certificate, secure: true });
    const imap = await startImapServer(isValid, certificate);
    const lines = pinned(blocks("mutt")[0], {
      "smtp.gmail.com": `localhost:${smtp.port}`,
      "imap.gmail.com": `localhost:${imap.port}`,
    });
    write(
      ".muttrc",
      `${lines}set ssl_ca_certificates_file = cert.pem hostname = example.com from = user@example.com copy = no\n`,
    );
    expect(await shell("echo Hello | mutt -n -s Test friend@example.com")).toMatchObject({
      status: 0,
    });
    expect(smtp.messages).toEqual([expect.stringContaining("Hello")]);
    await shell("TERM=vt100 script -qec \"mutt -n -e 'push <exit>'\" /dev/null");
    expect(imap.logins).toEqual([true]);
  });
});

describeWith([program("mbsync", "isync"), saslPlugin, openssl], "mbsync", () => {
  test("lists mailboxes with the page's configuration", async () => {
    const { home, write, shell, isValid } = await signedInHome();
    const { port, logins } = await startImapServer(isValid, certificateIn(home));
    mkdirSync(join(home, "mail"));
    write(
      ".mbsyncrc",
      [
        `${pinned(blocks("mbsync")[0], { "imap.gmail.com": "localhost" })}Port ${port}\nCertificateFile ~/cert.pem`,
        "IMAPStore far\nAccount mail",
        "MaildirStore near\nPath ~/mail/\nInbox ~/mail/INBOX",
        "Channel mail\nFar :far:\nNear :near:\nPatterns *\n",
      ].join("\n\n"),
    );
    expect(await shell("mbsync --list mail")).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("INBOX"),
    });
    expect(logins).toEqual([true]);
  });
});
