// What the built command makes of the replies and files that Google is on public record as giving.
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import {
  expectFailure,
  expireToken,
  googleCli,
  serve,
  succeeded,
} from "../../apps/cli/test/support.js";

const AUTH = "https://www.googleapis.com/auth/";

async function signedIn() {
  const cli = await googleCli({ strict: true });
  succeeded(await cli.run(["import", cli.tokenFile(["tasks"]), "--store=file"]));
  return cli;
}

test("a missing scope is answered with the narrowest one, in a short line", async () => {
  const cli = await signedIn();
  const old = ["feeds", "tq", "feeds/cell/"].map(
    (path) => `https://spreadsheets.google.com/${path}`,
  );
  const sheets = ["drive", "drive.readonly", "spreadsheets", ...old, "spreadsheets.readonly"];
  cli.emulator.stub("GET /v4/spreadsheets/*", sheets, {});
  cli.emulator.stub("POST /gmail/v1/*", ["https://mail.google.com/", "gmail.modify"], {});
  for (const [path, flags, scope] of [
    ["/v4/spreadsheets/1", [], "spreadsheets.readonly"],
    ["/gmail/v1/modify", ["-d", "{}"], "gmail.modify"],
  ]) {
    const result = await cli.run(["fetch", cli.emulator.origin + path, ...flags]);
    expectFailure(result, 3, "insufficient_scope");
    expect(result.stderr).toContain(`login --scope ${scope}\n`);
    expect(result.stderr).not.toMatch(/google\.com|drive/);
  }
});

test("a rate limit is temporary, and a missing quota project names its flag", async () => {
  const cli = await signedIn();
  const refusedWith = (error) => {
    cli.emulator.stub("GET /api", [], Response.json({ error }, { status: 403 }));
    return cli.run(["fetch", `${cli.emulator.origin}/api`]);
  };
  const limit = await refusedWith({ errors: [{ reason: "userRateLimitExceeded" }] });
  expectFailure(limit, 4, "provider_unavailable");
  const message = "The API requires a quota project, which is not set by default.";
  const quota = await refusedWith({ message, details: [{ reason: "SERVICE_DISABLED" }] });
  expectFailure(quota, 1, "invalid_quota_project");
  expect(quota.stderr).toContain("login --quota-project ID");
});

test("a status that no standard has is still explained", async () => {
  const cli = await signedIn();
  const api = await serve((_request, response) => response.writeHead(999).end());
  const result = await cli.run(["fetch", api]);
  expectFailure(result, 4, "provider_unavailable");
  expect(result.stderr).toContain("HTTP 999");
});

test("a gzipped, chunked token reply is read", async () => {
  const origin = await serve((_request, response) => {
    response.writeHead(200, { "content-encoding": "gzip", "content-type": "application/json" });
    response.write(gzipSync('{"access_token":"unzipped","token_type":"Bearer"}'));
    response.end();
  });
  const cli = await googleCli(
    { strict: true },
    { NATIVE_OAUTH_EMULATOR_HOST: new URL(origin).host },
  );
  succeeded(await cli.run(["import", cli.tokenFile(["tasks"]), "--store=file"]));
  expect(succeeded(await cli.run(["token"])).stdout.trim()).toBe("unzipped");
});

test.each([15, 600, -7200])("DPoP works with a clock that is %i s ahead", async (seconds) => {
  const cli = await googleCli({ strict: true, now: () => Date.now() - seconds * 1000 });
  await cli.signIn(["--scope", "tasks", "--dpop"]);
  const first = succeeded(await cli.run(["token"])).stdout;
  expireToken(cli);
  expect(succeeded(await cli.run(["token"])).stdout).not.toBe(first);
  expect(cli.emulator.requests.at(-1)?.headers).toHaveProperty("dpop");
});

test.each([
  [
    "Python's",
    (client_id, client_secret, refresh_token) => ({
      token: "stale",
      refresh_token,
      token_uri: "https://oauth2.googleapis.com/token",
      client_id,
      client_secret,
      scopes: [`${AUTH}tasks`],
      universe_domain: "googleapis.com",
      account: "",
      expiry: "2020-01-01T00:00:00.123456Z",
    }),
  ],
  [
    "clasp 3's",
    (client_id, client_secret, refresh_token) => ({
      tokens: { default: { type: "authorized_user", client_id, client_secret, refresh_token } },
    }),
  ],
  [
    "an older clasp's",
    (clientId, clientSecret, refresh_token) => ({
      token: { access_token: "stale", refresh_token, scope: `${AUTH}tasks`, expiry_date: 1e12 },
      oauth2ClientSettings: { clientId, clientSecret, redirectUri: "http://localhost" },
      isLocalCreds: false,
    }),
  ],
])("%s token file is imported", async (_name, contents) => {
  const cli = await googleCli({ strict: true });
  const { id, secret } = cli.emulator.client;
  const file = contents(id, secret, cli.emulator.issueRefreshToken({ scopes: ["tasks"] }));
  succeeded(await cli.run(["import", cli.file("token.json", file), "--store=file"]));
  expect(succeeded(await cli.run(["token"])).stdout).toMatch(/^ya29\./);
});

test("a client file that was copied from a page is read", async () => {
  const cli = await googleCli({ strict: true });
  const text = cli.emulator.client.file.replace(/}}$/, ", // Desktop\n}}");
  cli.file("client.json", `\`\`\`json\n${text}\n\`\`\`\n`);
  expect((await cli.signIn(["--scope", "email"])).stdout).toContain("user@example.com");
});

test("a pasted redirect may lack http:// and have plain spaces", async () => {
  const cli = await googleCli({ strict: true });
  const running = cli.start(["login", ...cli.first, "--scope", "email,profile", "--no-browser"]);
  const redirect = await cli.emulator.consent(await running.url());
  const shown = decodeURIComponent(redirect.replace("http://", "")).replaceAll("+", " ");
  running.child.stdin.end(`${shown}\n`);
  expect(succeeded(await running.result).stdout).toContain("user@example.com");
});
