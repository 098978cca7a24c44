import { expect, test } from "vitest";
import { storedProfile } from "../src/accounts/provider.js";
import { scopesToAsk } from "../src/login/scopes.js";
import { logIn, startProvider } from "./provider.js";
import { accountsOf, createCli, expectFailure, expireToken, succeeded } from "./support.js";

test("--param and --prompt are sent exactly, and remembered", async () => {
  const [cli, { byIssuer }] = [createCli(), await startProvider()];
  const flags = ["--param", "audience=https://api.test/?a=b&c", "--param", "hd=one"];
  const first = await logIn(cli, ...byIssuer, "--scope", "offline_access", ...flags);
  expect(first.query).toMatchObject({ audience: "https://api.test/?a=b&c", prompt: "consent" });
  const second = await logIn(cli, "--prompt", "login", "--param", "hd=two");
  expect(second.query).toMatchObject({
    audience: first.query.audience,
    prompt: "login",
    hd: "two",
  });
  expect((await logIn(cli)).query.prompt).toBe("login");
  expect(succeeded(await logIn(cli, "--prompt", "")).query).not.toHaveProperty("prompt");
  expectFailure(await cli.run(["login", "--param", "state=x"]), 2, "invalid_argument");
});

test("a file adds the device endpoint that the metadata omits, and the flags go there too", async () => {
  const [cli, { origin, first, forms }] = [createCli(), await startProvider()];
  const file = cli.file("provider.json", {
    issuer: origin,
    deviceAuthorizationEndpoint: `${origin}/device`,
  });
  const flags = ["--device", "--scope=read", "--param=audience=api", "--prompt=login"];
  succeeded(await cli.run(["login", "--provider", file, ...first, ...flags]));
  expect(forms[0]).toMatchObject({ scope: "read", audience: "api", prompt: "login" });
});

test("--client-auth chooses how the secret travels, also in later refreshes", async () => {
  const cli = createCli({ NATIVE_OAUTH_CLIENT_SECRET: "secret" });
  const { byIssuer, forms } = await startProvider();
  await logIn(cli, ...byIssuer, "--scope", "read", "--client-auth", "client_secret_post");
  succeeded(await cli.run(["token", "--refresh"]));
  await logIn(cli, "--client-auth", "client_secret_basic");
  const [post, basic] = [
    ["secret", undefined],
    [undefined, `Basic ${btoa("app:secret")}`],
  ];
  expect(forms.map((form) => [form.client_secret, form.basic])).toEqual([post, post, basic]);
});

test("another provider's client file takes these flags, and keeps its redirect address", async () => {
  const [cli, { origin, forms }] = [createCli(), await startProvider()];
  const file = cli.file("client.json", {
    installed: {
      client_id: "app",
      client_secret: "secret",
      auth_uri: `${origin}/authorize`,
      token_uri: `${origin}/token`,
      redirect_uris: ["https://app.test/back", "http://127.0.0.1/back"],
    },
  });
  const flags = ["--store=file", "--scope=offline_access", "--prompt=login"];
  const { query } = await logIn(
    cli,
    "--client",
    file,
    ...flags,
    "--client-auth=client_secret_basic",
  );
  expect(query).toMatchObject({ prompt: "login", redirect_uri: expect.stringMatching(/\/back$/) });
  expect(forms[0].basic).toBeDefined();
});

test("the token of a file's provider goes only to the hosts that the file names", async () => {
  const [cli, { origin, first }] = [createCli(), await startProvider()];
  const file = cli.file(
    "provider.json",
    `\`\`\`json\n{"issuer": "${origin}", "apiHosts": ["api.example.test",]}\n\`\`\``,
  );
  succeeded(await logIn(cli, "--provider", file, ...first, "--scope", "read"));
  const refused = await cli.run(["fetch", "https://other.example.test/"], { HTTPS_PROXY: origin });
  expectFailure(refused, 2, "invalid_argument");
  expect(refused.stderr).toContain("outside api.example.test.");
});

test("a token endpoint that moves under its issuer costs no sign-in, unless a file fixed it", async () => {
  const { origin, first, byIssuer, settings } = await startProvider();
  const [found, fixed] = [createCli(), createCli()];
  const endpoints = {
    authorizationEndpoint: `${origin}/authorize`,
    tokenEndpoint: `${origin}/token`,
  };
  const file = fixed.file("provider.json", { issuer: origin, ...endpoints });
  await logIn(found, ...byIssuer, "--scope", "read");
  await logIn(fixed, "--provider", file, ...first, "--scope", "read");
  settings.tokenPath = "/moved";
  for (const cli of [found, fixed]) expireToken(cli);
  expect(succeeded(await found.run(["token"])).stdout).toMatch(/^access-\d+\n$/);
  expectFailure(await fixed.run(["token"]), 4, "invalid_response");
  succeeded(await logIn(fixed, ...byIssuer));
});

test("a scope that was withdrawn from a dead grant does not keep the user out", async () => {
  const [cli, { byIssuer, settings }] = [createCli(), await startProvider()];
  await logIn(cli, ...byIssuer, "--scope", "read,old");
  Object.assign(settings, { withdrawn: "old", dead: true });
  expectFailure(await cli.run(["token", "--refresh"]), 3, "invalid_grant");
  const bare = await logIn(cli);
  expectFailure(bare, 1, "invalid_scope");
  expect(bare.stderr).toContain("that you still need: native-oauth login --scope SCOPE");

  const login = cli.start(["login", "--scope", "read"]);
  await (await fetch(await login.url())).text();
  await (await fetch(await login.says(/Trying again[\s\S]+^(http:\S+)\n/m))).text();
  succeeded(await login.result);
  expect(await accountsOf(cli)).toMatchObject([{ scopes: ["read"], signInNeeded: false }]);
});

test("Microsoft's .default is never asked for beside named permissions", () => {
  const client = { ...storedProfile({ name: "microsoft" }), id: "app" };
  const all = "https://graph.microsoft.com/.default";
  const granted = ["openid", "User.Read", "Mail.Read", all];
  expect(scopesToAsk(client, granted, [])).toEqual(["openid", all]);
  expect(scopesToAsk(client, granted, ["email,Files.Read"])).not.toContain(all);
});

test.each<[string | object, string]>([
  ['{ // A comment.\n"issuer": "hidden"\n"jwksUri": "",\n}', "not valid JSON at line 3"],
  ["[]", "not a JSON object"],
  [{ token_endpoint: "hidden" }, 'unknown field "token_endpoint"'],
  [{ installed: { client_secret: "hidden" } }, "--client FILE"],
  [{ tokenEndpoint: "https://hidden.test" }, "does not say where to sign in"],
  [{ issuer: "hidden", apiHosts: "hidden" }, '"apiHosts" that is not a list'],
  [{ issuer: "hidden", dialect: { scopeCovers: "(hidden" } }, "not a regular expression"],
])("the provider file %j is refused: %s", async (contents, cause) => {
  const cli = createCli();
  const result = await cli.run([
    "login",
    "--provider",
    cli.file("p.json", contents),
    "--client-id=a",
  ]);
  expectFailure(result, 2, "invalid_file");
  expect(result.stderr).toContain(cause);
  expect(result.stderr).not.toContain("hidden");
});
