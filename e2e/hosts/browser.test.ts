// A real browser signs in through the built command.
import { readFileSync, writeFileSync } from "node:fs";
import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import {
  accountsOf,
  type Cli,
  createCli,
  editGrant,
  expectFailure,
  expireToken,
  googleCli,
  type Running,
  succeeded,
} from "../../apps/cli/test/support.js";
import { launchChromium, needsChromium } from "../support/chromium.js";
import {
  type OidcProvider,
  type OidcProviderOptions,
  startOidcProvider,
} from "../support/oidc-provider.js";
import { describeWith } from "../support/requirements.js";

const SCOPE = "https://www.googleapis.com/auth/";

describeWith([needsChromium], "the command in Chromium", () => {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());

  /** The page of a waiting `login`. The test fails if anything loads from outside. */
  async function visit(login: Running): Promise<Page> {
    const page = await browser.newPage();
    const hosts = new Set<string>();
    page.on("request", (request) => hosts.add(new URL(request.url()).hostname));
    onTestFinished(async () => {
      await page.close();
      expect([...hosts].filter((host) => !/^(127\.0\.0\.1|\[::1\]|)$/.test(host))).toEqual([]);
    });
    await page.goto(await login.url());
    return page;
  }

  const press = (page: Page, name: string) => page.getByRole("button", { name }).click();
  const heading = (page: Page, name: string) => page.getByRole("heading", { name }).waitFor();
  const userCode = (login: Running) => login.says(/enter the code (\S+)\n/);

  describe("against the emulator", () => {
    const scopes = ["--scope", "email", "--scope", "drive.readonly"];

    test("full consent, then an API call, a rotating refresh and revocation", async () => {
      const cli = await googleCli({ rotateRefreshTokens: true });
      const login = cli.start(["login", ...cli.first, ...scopes]);
      const page = await visit(login);
      await press(page, "Allow");
      await heading(page, "You are signed in");
      expect(succeeded(await login.result).stdout).toContain("user@example.com");

      const files = `${cli.emulator.origin}/drive/v3/files`;
      let token = "";
      for (let round = 0; round < 2; round++) {
        cli.emulator.advance(3600);
        expect(JSON.parse(succeeded(await cli.run(["fetch", files])).stdout).files).toHaveLength(3);
        token = succeeded(await cli.run(["token"])).stdout.trim();
      }
      const used = cli.emulator.requests.flatMap(({ form }) => form.refresh_token ?? []);
      expect(new Set(used).size).toBe(2);

      const call = () => fetch(files, { headers: { authorization: `Bearer ${token}` } });
      expect((await call()).status).toBe(200);
      succeeded(await cli.run(["revoke"]));
      expect((await call()).status).toBe(401);
      expectFailure(await cli.run(["token"]), 3, "not_signed_in");
    });

    test("partial consent", async () => {
      const cli = await googleCli();
      const login = cli.start(["login", ...cli.first, ...scopes]);
      const page = await visit(login);
      await page.locator(`input[value="${SCOPE}drive.readonly"]`).uncheck();
      await press(page, "Allow");
      await heading(page, "Signed in with limited access");
      expect(succeeded(await login.result).stdout).toMatch(/Declined +drive\.readonly\n/);
      expect(await accountsOf(cli)).toMatchObject([{ missingScopes: [`${SCOPE}drive.readonly`] }]);
    });

    test("refused consent", async () => {
      const cli = await googleCli();
      const login = cli.start(["login", ...cli.first, ...scopes]);
      const page = await visit(login);
      await press(page, "Cancel");
      await heading(page, "Access was not granted");
      expectFailure(await login.result, 1, "access_denied");
      expect(await accountsOf(cli)).toEqual([]);
    });

    test("the device flow", async () => {
      const cli = await googleCli({ deviceIntervalSeconds: 1 });
      const tv = cli.file("tv.json", cli.emulator.addClient({ type: "tv" }).file);
      const flags = ["--client", tv, "--store", "file", "--scope", "email"];
      const login = cli.start(["login", "--device", ...flags]);
      const page = await visit(login);
      await page.getByRole("textbox").fill(await userCode(login));
      await press(page, "Continue");
      await press(page, "Allow");
      expect(succeeded(await login.result).stdout).toContain("user@example.com");
    });
  });

  describe("against oidc-provider", () => {
    async function startLogin(
      options: OidcProviderOptions,
      ...flags: string[]
    ): Promise<{ server: OidcProvider; cli: Cli; login: Running }> {
      const server = await startOidcProvider(options);
      onTestFinished(() => server.close());
      const cli = createCli();
      const client = ["--issuer", server.issuer, "--client-id", server.clientId];
      const login = cli.start(
        ["login", ...client, "--scope", "openid email offline_access", "--store", "file", ...flags],
        { NATIVE_OAUTH_CLIENT_SECRET: options.clientSecret },
      );
      return { server, cli, login };
    }

    async function expectUser(cli: Cli, server: OidcProvider): Promise<void> {
      const { stdout } = succeeded(await cli.run(["fetch", server.userinfo]));
      expect(JSON.parse(stdout)).toEqual({ sub: "test-user", email: "user@example.com" });
    }

    const issued = (server: OidcProvider) =>
      server.tokenReplies.filter(({ status }) => status === 200).map(({ body }) => body);

    test.each([
      { host: "127.0.0.1", flags: [], clientSecret: undefined },
      { host: "[::1]", flags: ["--redirect-uri", "http://[::1]/callback"], clientSecret: "s&t u" },
    ])("on $host, then rotation and revocation", async ({ host, flags, clientSecret }) => {
      const { server, cli, login } = await startLogin({ clientSecret }, ...flags);
      const page = await visit(login);
      await press(page, "Allow");
      await heading(page, "You are signed in");
      expect(new URL(page.url()).hostname).toBe(host);
      succeeded(await login.result);

      for (let round = 0; round < 2; round++) {
        expireToken(cli);
        await expectUser(cli, server);
      }
      expect(new Set(issued(server).map((reply) => reply.refresh_token)).size).toBe(3);

      // Put back after the revocation, the record shows that the server has ended the grant too.
      const [file = ""] = cli.stored("plain");
      const record = readFileSync(file);
      succeeded(await cli.run(["revoke"]));
      expect(await accountsOf(cli)).toEqual([]);
      writeFileSync(file, record);
      expectFailure(await cli.run(["fetch", server.userinfo]), 3, "invalid_grant");
    });

    test("the device flow", async () => {
      const { server, cli, login } = await startLogin({ deviceFlow: true }, "--device");
      const page = await visit(login);
      await page.getByRole("textbox").fill(await userCode(login));
      await press(page, "Continue");
      await heading(page, "Confirm the device");
      await press(page, "Continue");
      await press(page, "Allow");
      succeeded(await login.result);
      await expectUser(cli, server);
    });

    test("DPoP with nonces, in later processes, and not without the key", async () => {
      const { server, cli, login } = await startLogin({ dpop: true }, "--dpop");
      await press(await visit(login), "Allow");
      succeeded(await login.result);
      await expectUser(cli, server);
      expireToken(cli);
      await expectUser(cli, server);
      expect(server.tokenReplies.map(({ body }) => body.error ?? body.token_type)).toEqual([
        ...["use_dpop_nonce", "DPoP"],
        ...["use_dpop_nonce", "DPoP"],
      ]);

      const authorization = `Bearer ${succeeded(await cli.run(["token"])).stdout.trim()}`;
      expect((await fetch(server.userinfo, { headers: { authorization } })).status).toBe(401);
      editGrant(cli, { dpopKey: undefined, tokenType: "Bearer", expiresAt: 1 });
      expectFailure(await cli.run(["token"]), 3, "invalid_grant");
    });
  });
});
