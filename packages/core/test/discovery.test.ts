import { discover, microsoft } from "@native-oauth/core";
import { expect, test } from "vitest";
import { createWorld, failure, json } from "./world.js";

const issuer = "https://id.example/tenant";
const metadata = (changes) =>
  json({
    issuer,
    authorization_endpoint: "https://id.example/authorize",
    token_endpoint: "https://id.example/token",
    ...changes,
  });

function ask(name, ...replies) {
  const { transport, clock, replies: queue } = createWorld();
  queue.push(...replies);
  return { transport, result: discover(name, { transport, clock }) };
}

test("reads the endpoints and what the provider advertises", async () => {
  const { result } = ask(
    issuer,
    metadata({
      revocation_endpoint: "https://id.example/revoke",
      authorization_response_iss_parameter_supported: true,
      token_endpoint_auth_methods_supported: ["client_secret_post"],
    }),
  );
  expect(await result).toStrictEqual({
    issuer,
    authorizationEndpoint: "https://id.example/authorize",
    tokenEndpoint: "https://id.example/token",
    discoveredTokenEndpoint: "https://id.example/token",
    revocationEndpoint: "https://id.example/revoke",
    sendsIssuer: true,
    clientAuthentication: "client_secret_post",
  });
});

test("falls back on the address of RFC 8414", async () => {
  const { transport, result } = ask(issuer, json({}, 404), metadata());
  expect(await result).toMatchObject({
    sendsIssuer: false,
    clientAuthentication: "client_secret_basic",
  });
  expect(transport.requests.map(({ url }) => url)).toEqual([
    "https://id.example/tenant/.well-known/openid-configuration",
    "https://id.example/.well-known/oauth-authorization-server/tenant",
  ]);
});

test.each([
  ["another issuer", [metadata({ issuer: "https://other.example" })], "issuer_mismatch"],
  ["no issuer", [metadata({ issuer: undefined })], "issuer_mismatch"],
  ["no token endpoint", [metadata({ token_endpoint: undefined })], "unsupported"],
  ["an endpoint without TLS", [metadata({ token_endpoint: "http://id.example" })], "insecure_url"],
  ["a loopback endpoint", [metadata({ token_endpoint: "http://127.0.0.1:1" })], "insecure_url"],
  ["a portal", [new Response("<html>")], "invalid_response"],
  ["an outage", [json({}, 502)], "invalid_response"],
  ["nothing", [json({}, 404), json({}, 404)], "unsupported"],
])("refuses metadata with %s", async (_name, replies, code) => {
  expect((await failure(ask(issuer, ...replies).result)).code).toBe(code);
});

test.each([
  ["http://id.example", "insecure_url"],
  ["id.example", "invalid_argument"],
  ["https://id.example?tenant=1", "invalid_argument"],
])("does not ask %s", async (name, code) => {
  const { transport, result } = ask(name);
  expect([(await failure(result)).code, transport.requests]).toEqual([code, []]);
});

test("names the ports that it needs", async () => {
  expect((await failure(discover(issuer))).hint).toContain("transport and clock");
});

const redirect = (location) => new Response(null, { status: 302, headers: { location } });
const absent = () => json({}, 404);

test("tries the OpenID document with the issuer's path at its end, too", async () => {
  const { transport, result } = ask(issuer, absent(), absent(), metadata());
  await result;
  expect(transport.requests[2].url).toBe(
    "https://id.example/.well-known/openid-configuration/tenant",
  );
});

test.each([
  ["a web page", new Response("<html>")],
  ["a server error", json({}, 500)],
  ["for ID tokens only", metadata({ token_endpoint: undefined })],
  ["another issuer's", metadata({ issuer: "https://id.example" })],
  ["on another host", redirect("https://login.example/")],
])("uses the RFC 8414 document when the OpenID one is %s", async (_name, first) => {
  expect((await ask(issuer, first, metadata()).result).issuer).toBe(issuer);
});

test("reports a real document's fault, not the web page before it", async () => {
  const replies = [new Response("<html>"), metadata({ issuer: `${issuer}/` }), absent()];
  expect((await failure(ask(issuer, ...replies).result)).message).toContain(`names ${issuer}/.`);
});

test.each([
  ["https://id.example/meta", "https://id.example/meta"],
  ["//id.example/meta", "https://id.example/meta"],
  ["/meta?v=2", "https://id.example/meta?v=2"],
  ["meta", "https://id.example/tenant/.well-known/meta"],
])("follows a redirect to %s", async (location, url) => {
  const { transport, result } = ask(issuer, redirect(location), metadata());
  await result;
  expect(transport.requests[1].url).toBe(url);
});

test.each([
  "https://other.example/meta",
  "//other.example/meta",
  "https://id.example.other.example/meta",
  "https://id.example@other.example/meta",
  "https://id.example:8443/meta",
  "http://id.example/meta",
])("does not follow a redirect to %s, and says so", async (location) => {
  const { transport, result } = ask(issuer, redirect(location), absent(), absent());
  expect((await failure(result)).message).toContain("redirects to");
  for (const { url } of transport.requests) expect(url).toContain("/.well-known/");
});

test("gives up on redirects that go in a circle", async () => {
  const { transport, result } = ask(issuer, ...Array(20).fill(() => redirect("/again")));
  expect([(await failure(result)).code, transport.requests.length]).toEqual(["unsupported", 12]);
});

const ENTRA = "https://login.microsoftonline.com";
const ID = "aaaabbbb-0000-cccc-1111-dddd2222eeee";

test.each([
  [`${ENTRA}/common/v2.0`, `${ENTRA}/{tenantid}/v2.0`],
  [`${ENTRA}/organizations/v2.0`, `${ENTRA}/{tenantid}/v2.0`],
  [`${ENTRA}/consumers/v2.0`, `${ENTRA}/${ID}/v2.0`],
  [`${ENTRA}/contoso.com/v2.0`, `${ENTRA}/${ID}/v2.0`],
  [`${ENTRA}/${ID}/v2.0`, `${ENTRA}/${ID}/v2.0`],
  ["https://a.b2clogin.com/a.onmicrosoft.com/B2C_1_in/v2.0", `https://a.b2clogin.com/${ID}/v2.0/`],
  ["https://a.ciamlogin.com/a.onmicrosoft.com/v2.0", `https://${ID}.ciamlogin.com/${ID}/v2.0`],
  ["https://id.example/common", "https://id.example/{tenantid}"],
])("%s may name %s, and gets Microsoft's dialect", async (asked, claimed) => {
  const provider = await ask(asked, metadata({ issuer: claimed })).result;
  expect([provider.issuer, provider.dialect]).toEqual([claimed, microsoft().dialect]);
  // An alias shares its issuer with other addresses, whose sign-ins are not its own.
  expect("discoveredTokenEndpoint" in provider).toBe(asked === claimed);
});

test.each([
  ["https://id.example/a/v2.0", "https://id.example/b/v2.0"],
  ["https://id.example/common/v2.0", `${ENTRA}/{tenantid}/v2.0`],
  ["https://id.example/common", "https://{tenantid}/common"],
  ["https://id.example/a/b", "https://id.example/{tenantid}"],
  [`${ENTRA}/common/v2.0`, "https://id.example/{tenantid}/v2.0"],
  [`${ENTRA}.example/a/v2.0`, `${ENTRA}.example/b/v2.0`],
  ["https://a.b2clogin.com/a/v2.0", "https://b.b2clogin.com/b/v2.0"],
  ["https://a.ciamlogin.com/a/v2.0", `${ENTRA}/${ID}/v2.0`],
])("%s may not name %s", async (asked, claimed) => {
  const { result } = ask(asked, metadata({ issuer: claimed }));
  expect((await failure(result)).code).toBe("issuer_mismatch");
});

test("where both ways to send a secret are listed, a refusal points at the other", async () => {
  const token_endpoint_auth_methods_supported = ["client_secret_basic", "client_secret_post"];
  const provider = await ask(issuer, metadata({ token_endpoint_auth_methods_supported })).result;
  const world = createWorld({ provider });
  world.replies.push(json({ error: "invalid_client" }, 401));
  expect((await failure(world.signIn())).hint).toContain("client_secret_post");
});
