// The fixture is what release b6a8a0b left in a store.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { createWorld, failure, HOUR, STANDARD } from "./world.js";

async function opened() {
  const world = createWorld({ provider: STANDARD });
  const fixture = new URL("fixtures/refusal-and-superseded-v1.json", import.meta.url);
  for (const [key, text] of Object.entries(JSON.parse(readFileSync(fixture, "utf8")))) {
    await world.store.withLock(key, (entry) => entry.write(text));
  }
  return world;
}

test("a refusal keeps its words, its pause and its refresh token", async () => {
  const world = await opened();
  const session = await world.client.restore("refused");
  expect(session.signInNeeded).toBe(true);
  expect(await failure(session.accessToken())).toMatchObject({
    code: "invalid_grant",
    message: "The provider answered invalid_grant: The grant was withdrawn.",
  });
  world.clock.advance(HOUR);
  await session.accessToken();
  expect(world.refreshes()).toMatchObject([{ refresh_token: "SECRET-refresh-refused" }]);
});

test("a superseded grant opens at its own endpoint, and is not followed", async () => {
  const world = await opened();
  const earlier = { ...STANDARD, tokenEndpoint: "https://id.example/earlier" };
  const discovered = { ...STANDARD, discoveredTokenEndpoint: STANDARD.tokenEndpoint };
  const session = await world.newClient({ provider: earlier }).restore();
  expect(await session.accessToken()).toBe("SECRET-access-earlier");
  const follower = world.newClient({ provider: discovered });
  expect(await follower.restore()).toBeUndefined();
  expect(await follower.accounts()).toMatchObject([{ account: "refused" }]);
});
