import { spawn, spawnSync } from "node:child_process";
import { X509Certificate } from "node:crypto";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { AUTH, appFor, outcome } from "../../packages/testing/test/emulator-app.js";
import { describeWith } from "../support/requirements.js";
import { quietEnvironment, runtimes } from "../support/runtimes.js";

const bin = fileURLToPath(new URL("../../packages/testing/dist/bin.js", import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "emulator-"));
afterAll(() => rmSync(folder, { recursive: true }));

for (const runtime of runtimes) {
  describeWith([runtime], `native-oauth-emulator on ${runtime.name}`, () => {
    test("serves a sign-in and takes controls, but not from a browser", async () => {
      // One file for all runs, so that the later ones find their own file in place.
      const file = join(folder, "client.json");
      const flags = [
        "--strict",
        "--optional-pkce",
        "--client-file",
        file,
        "--auto-consent",
        "--access-token-seconds",
        "600",
      ];
      const env = { ...process.env, ...quietEnvironment };
      const child = spawn(runtime.command, [...runtime.args, bin, ...flags], { env });
      onTestFinished(() => void child.kill());
      const line = String(await once(child.stdout, "data"));
      const origin = `http://${/^NATIVE_OAUTH_EMULATOR_HOST=(127\.0\.0\.1:\d+)\n$/.exec(line)[1]}`;
      const { installed } = JSON.parse(readFileSync(file, "utf8"));
      expect(installed.token_uri).toBe("https://oauth2.googleapis.com/token");
      const app = appFor({ origin }, { id: installed.client_id, secret: installed.client_secret });
      const control = (name, args, headers = {}) =>
        app.send(`/emulator/${name}`, { method: "POST", body: JSON.stringify({ args }), headers });

      expect((await app.send(app.url({ scope: `${AUTH}made.up` }))).status).toBe(400);
      const url = app.url({ scope: "email", code_challenge: undefined });
      const redirect = new URL((await app.send(url)).headers.get("location"));
      const { body } = await app.exchange(redirect.searchParams.get("code"), {
        code_verifier: undefined,
      });
      const [pem] = Object.values((await app.send("/oauth2/v1/certs")).body);
      const certificate = new X509Certificate(pem);
      expect(certificate.verify(certificate.publicKey)).toBe(true);
      await control("stub", ["GET /me/*", ["email"], { stubbed: true }]);
      expect((await app.api(body.access_token, "/me/1")).body).toEqual({ stubbed: true });
      expect(body).toMatchObject({ expires_in: 600, id_token: expect.any(String) });
      expect((await control("advance", [600], { origin: "https://example.com" })).status).toBe(403);
      expect((await control("advance", ["soon"])).status).toBe(400);
      expect((await app.api(body.access_token, "/v1/userinfo")).body.email).toBe(
        "user@example.com",
      );
      await control("advance", [600]);
      expect((await app.api(body.access_token, "/v1/userinfo")).status).toBe(401);

      const upload = { method: "POST", body: new Uint8Array(5e6) };
      expect((await app.api("expired", "/upload/drive/v3/files", upload)).status).toBe(401);

      await control("fault", ["/token", { type: "reset" }, 100]);
      await expect(app.refresh(body.refresh_token)).rejects.toThrow("fetch failed");
      await control("releaseFaults");
      expect(outcome(await app.refresh(body.refresh_token))).toBe("200");
      const log = (await control("requests")).body.result;
      expect(log.filter(({ form }) => form.grant_type === "refresh_token")).toHaveLength(2);
    });
  });
}

test("the command names a bad argument, and never replaces another client file", () => {
  const real = join(folder, "client_secret.json");
  writeFileSync(real, "precious");
  for (const [flags, message] of [
    [["--port", "x"], "--port takes a whole number"],
    [["--prot", "1"], "Unknown option '--prot'"],
    [["--client-file", real], "Name another file"],
  ]) {
    const { status, stdout, stderr } = spawnSync(process.execPath, [bin, ...flags], {
      encoding: "utf8",
    });
    expect([status, stdout, stderr]).toEqual([2, "", expect.stringContaining(message)]);
  }
  expect(readFileSync(real, "utf8")).toBe("precious");
});
