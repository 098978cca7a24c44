import { beforeEach, expect, test } from "vitest";
import { demand, ISSUER, MCP, resourceWorld } from "./resource-world.js";
import { failure, form, HOUR, json, query } from "./world.js";

let world: ReturnType<typeof resourceWorld>;
beforeEach(() => {
  world = resourceWorld();
});

const API = "api://files";
const inBrowser = () => world.browser.opened.map((url) => query(url).resource);
const atTokenEndpoint = () =>
  world.sentTo(`${ISSUER}/token`).map(({ body }) => form(body).resource);

test.each([
  [undefined, MCP],
  [API, API],
  [false, undefined],
  ["", undefined],
])("%j sends %j, also from a later process that does not pass it", async (given, sent) => {
  const extraParameters = { resource: "ignored" };
  await world.client({ resourceParameter: given }).authorize({ extraParameters });
  world.clock.advance(HOUR);
  const session = await world.client().restore();
  world.api = (_, { scopes }) => (scopes.includes("write") ? json({}) : demand("write"));
  expect((await session.fetch(MCP)).status).toBe(200);
  expect(inBrowser()).toEqual([sent, sent]);
  expect(new Set(atTokenEndpoint())).toEqual(new Set([sent]));
});

test("the token still goes to the server alone", async () => {
  const resourceParameter = "https://api.example";
  const session = await world.client({ resourceParameter }).authorize();
  expect((await failure(session.fetch(resourceParameter))).code).toBe("insecure_url");
});

test("a token for another value is not handed out", async () => {
  await world.client().authorize();
  for (const resourceParameter of [MCP, API, API, false, ""]) {
    await world.client({ resourceParameter }).authorize();
  }
  expect(inBrowser()).toEqual([MCP, API, undefined]);
});

test("authorize keeps it for a dead sign-in, even one whose scope was withdrawn", async () => {
  await world.client({ resourceParameter: API }).authorize({ scopes: ["old"] });
  world.clients.clear();
  world.clock.advance(HOUR);
  world.withdrawn = "old";
  await world.client().authorize();
  expect(inBrowser()).toEqual([API, API, API]);
});

test("the session of a sign-in has the redirect's other parameters", async () => {
  const launcher = {
    async open(url, sink) {
      const deliver = (redirect) => sink.deliver(`${redirect}&site=a`);
      await world.browser.open(url, { ...sink, deliver });
    },
  };
  const session = await world.client({ launcher }).authorize();
  expect(session.redirectParameters).toEqual({ site: "a" });
  expect((await world.client().authorize()).redirectParameters).toBeUndefined();
});

test("signIn without the option names the server again", async () => {
  await world.client({ resourceParameter: false }).authorize();
  await world.client().signIn();
  expect([inBrowser(), atTokenEndpoint().at(-1)]).toEqual([[undefined, MCP], MCP]);
});

test.each([true, null, 1, "two words", `${API}#part`])("%j is refused", async (given) => {
  const error = await failure(() => world.client({ resourceParameter: given }));
  expect(error.message).toContain("resourceParameter");
});
