// The page's lines for Outlook, with real msmtp, the built command and the fake Entra.
import { chmodSync } from "node:fs";
import { expect, test } from "vitest";
import { succeeded } from "../../apps/cli/test/support.js";
import { shellOf } from "../../apps/cli/test/tmux.js";
import { CLIENT_ID } from "../providers/fake-entra.js";
import { commandAtEntra } from "../providers/microsoft-command.js";
import { describeWith, program } from "../support/requirements.js";
import { blocks, pinned } from "./page.js";
import { certificateIn, startSmtpServer } from "./servers.js";

describeWith([program("msmtp", "msmtp"), program("openssl", "openssl")], "Outlook", () => {
  test("one sign-in reads Graph and sends mail, also after the tokens have expired", async () => {
    const { cli, entra, agree, skipHours } = await commandAtEntra();
    const [login, readGraph, msmtprc, imapToken] = blocks("Outlook");
    const [shell, user] = [shellOf(cli), entra.user.preferred_username];
    const { port, messages } = await startSmtpServer(
      (token, username) => entra.acceptsMail(username, token),
      certificateIn(cli.home),
    );
    const local = { "smtp.office365.com": "localhost", 587: `${port}`, "user@example.com": user };
    chmodSync(cli.file(".msmtprc", `${pinned(msmtprc, local)}tls_trust_file cert.pem\n`), 0o600);

    const [, ...args] = pinned(login, { CLIENT_ID }).trim().split(" ");
    await agree(cli.start([...args, "--store", "file"]));
    for (const subject of ["Fresh", "Expired"]) {
      expect(succeeded(await shell(readGraph)).stdout).toContain(user);
      succeeded(await shell(`echo Subject: ${subject} | msmtp friend@example.com`));
      expect(messages.at(-1)).toContain(subject);
      const token = succeeded(await shell(imapToken)).stdout.trim();
      expect(entra.acceptsMail(user, token, "IMAP.AccessAsUser.All")).toBe(true);
      skipHours(2);
      expect(entra.inspect(token)).toBeUndefined();
    }
    expect(entra.visits).toHaveLength(1);
  });
});
