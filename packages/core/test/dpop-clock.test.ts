import { dpop, webCryptoSigner } from "@native-oauth/core";
import { decodeJwt } from "jose";
import { expect, test } from "vitest";
import { createWorld, failure, HOUR, json, STANDARD } from "./world.js";

/** A world whose servers' clocks are `aheadMs` behind the device's. */
function skewed(aheadMs, options = {}) {
  const world = createWorld({ dpop: dpop(webCryptoSigner(crypto)), ...options });
  const now = () => world.clock.now() - aheadMs;
  const date = () => ({ date: new Date(now()).toUTCString() });
  const isTimely = ({ headers }) =>
    Math.abs(decodeJwt(headers.get("dpop")).iat - now() / 1000) < 10;
  const tokenEndpoint = (request) =>
    isTimely(request) ? world.tokens() : json({ error: "invalid_dpop_proof" }, 400, date());
  return { world, date, isTimely, tokenEndpoint };
}

test.each([15_000, 10 * 60_000, -2 * HOUR])(
  "a clock that is %d ms ahead costs one request, once",
  async (aheadMs) => {
    const { world, tokenEndpoint } = skewed(aheadMs);
    const session = await world.signIn();
    const nonce = json({ error: "use_dpop_nonce" }, 400, { "dpop-nonce": "n" });
    world.replies.push(nonce, ...Array(3).fill(tokenEndpoint));
    for (const requests of [3, 4]) {
      world.clock.advance(2 * HOUR);
      await session.accessToken();
      expect(world.refreshes()).toHaveLength(requests);
    }
  },
);

test("the code exchange is sent again with the provider's time", async () => {
  const { world, tokenEndpoint } = skewed(15_000);
  world.replies.push(tokenEndpoint, tokenEndpoint);
  expect(await (await world.signIn()).accessToken()).toBe("SECRET-access-1");
});

test("if the first try has used up the code, the error still names the clock", async () => {
  const { world, tokenEndpoint } = skewed(15_000);
  world.replies.push(tokenEndpoint, json({ error: "invalid_grant" }, 400));
  expect((await failure(world.signIn())).hint).toContain("clock");
});

test.each([
  ["the clocks agree", 1000, true],
  ["the provider tells no time", 60_000, false],
])("a refused proof is not sent again if %s", async (_name, aheadMs, tellsTime) => {
  const { world, date } = skewed(aheadMs);
  world.replies.push(json({ error: "invalid_dpop_proof" }, 400, tellsTime ? date() : {}));
  expect((await failure(world.signIn())).code).toBe("invalid_dpop_proof");
  expect(world.exchanges()).toHaveLength(1);
});

test("an API's time goes into the proofs for that API only", async () => {
  const { world, date, isTimely } = skewed(60_000, { provider: STANDARD });
  world.tokenFields = { token_type: "DPoP" };
  const session = await world.signIn();
  const challenge = { "www-authenticate": 'DPoP error="invalid_dpop_proof"', ...date() };
  const api = (request) => (isTimely(request) ? json({}) : json({}, 401, challenge));
  world.replies.push(api, api);
  expect((await session.fetch("https://api.example/")).status).toBe(200);
  await session.fetch("https://other.example/");
  const { iat } = decodeJwt(world.transport.requests.at(-1).headers.dpop);
  expect([iat * 1000, world.refreshes()]).toEqual([world.clock.now(), []]);
});
