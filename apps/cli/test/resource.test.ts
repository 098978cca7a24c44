import { expect, test } from "vitest";
import { startSdkServer } from "../../../e2e/mcp/sdk-server.js";
import { logIn } from "./provider.js";
import { accountsOf, createCli, expectFailure, serve, succeeded } from "./support.js";

const ACCEPT = "Accept: application/json, text/event-stream";
const call = (method: string, params = {}) => [
  ...["-H", "Content-Type: application/json", "-H", ACCEPT],
  ...["-d", JSON.stringify({ jsonrpc: "2.0", id: 1, method, params })],
];

test("a URL is enough to sign in to the MCP SDK's server, call it, refresh and sign out", async () => {
  const [cli, server] = [createCli(), await startSdkServer()];
  const { query } = succeeded(await logIn(cli, "--resource", server.url, "--store", "file"));
  expect(query).toMatchObject({ resource: server.url, scope: "read" });
  expect(await accountsOf(cli)).toMatchObject([{ resource: server.url, scopes: ["read"] }]);
  expect(succeeded(await cli.run(["status"])).stdout).toContain(`Resource  ${server.url}\n`);
  expect(succeeded(await cli.run(["fetch", server.url, ...call("tools/list")])).stdout).toContain(
    "greet",
  );
  const { stdout } = succeeded(await cli.run(["token", "--refresh"]));
  expect(server.tokens.get(stdout.trim()).resource.href).toBe(server.url);

  const greet = ["fetch", server.url, ...call("tools/call", { name: "greet" })];
  const refused = await cli.run(greet);
  expectFailure(refused, 3, "insufficient_scope");
  expect(refused.stderr).toContain("native-oauth login --scope write");
  succeeded(await logIn(cli, "--scope", "write"));
  expect(succeeded(await cli.run(greet)).stdout).toContain("hello");
  expect(server.clients.size).toBe(1);

  expectFailure(await cli.run(["export"]), 1, "unsupported");
  succeeded(await cli.run(["logout"]));
  expect(cli.stored("plain")).toEqual([]);
});

test("the token goes to its resource alone, and a secret only to a provider that is named", async () => {
  const [cli, server] = [createCli(), await startSdkServer()];
  succeeded(await logIn(cli, "--resource", server.url, "--store", "file"));
  let requests = 0;
  const other = await serve((_request, response) => response.end(String(++requests)));
  expectFailure(await cli.run(["fetch", other, "--allow-any-host"]), 2, "insecure_url");
  const git = cli.start(["git-credential", "get"]);
  git.child.stdin.end(`protocol=http\nhost=${new URL(other).host}\n`);
  expectFailure(await git.result, 2, "invalid_argument");
  expectFailure(await cli.run(["login", "--resource", other]), 2, "invalid_argument");
  expectFailure(await cli.run(["login", "--device"]), 2, "invalid_argument");

  const withSecret = ["login", "-a", "own", "--resource", other, "--client-id", "app"];
  const { stderr } = await cli.run(withSecret, { NATIVE_OAUTH_CLIENT_SECRET: "secret" });
  expect(stderr).toContain("--issuer");
  expect(requests).toBe(0);
});

test("--param resource says what is sent as the resource, also in later logins", async () => {
  const [cli, server] = [createCli(), await startSdkServer()];
  const other = new URL("/", server.url).href;
  const first = ["--resource", server.url, "--store", "file"];
  succeeded(await logIn(cli, ...first, "--param", `resource=${other}`));
  const { stdout } = succeeded(await cli.run(["token", "--refresh"]));
  expect(server.tokens.get(stdout.trim()).resource.href).toBe(other);
  expect((await logIn(cli)).query.resource).toBe(other);
  expect((await logIn(cli, "--param", "resource=")).query).not.toHaveProperty("resource");
});
