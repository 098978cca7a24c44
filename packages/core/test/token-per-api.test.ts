// One refresh token and a token for each API. e2e/providers has the same against a fake Entra.
import { importGrant } from "@native-oauth/core";
import { expect, test } from "vitest";
import { createWorld, failure, form, HOUR, json, STANDARD } from "./world.js";

const tokenPerApi = { defaultApi: "api://files", sharedScopes: ["openid", "offline_access"] };
const [FILES, MAIL, CHAT] = ["read", "api://mail/send", "api://chat/post"];

/** `refusals` has the provider's error for each scope that a refresh may not ask for. */
function provider() {
  const refusals = {};
  const world = createWorld({ provider: { ...STANDARD, dialect: { tokenPerApi } } });
  const transport = async (url, init) => {
    const { grant_type, scope = "" } = form(init.body);
    const error = scope
      .split(" ")
      .map((name) => refusals[name])
      .find(Boolean);
    if (grant_type === "refresh_token" && error) world.replies.push(json({ error }, 400));
    return world.transport(url, init);
  };
  const client = world.newClient({ transport });
  const authorize = (...scopes) => client.authorize({ scopes: ["openid", ...scopes] });
  return { world, client, refusals, authorize };
}

test("each API keeps its refusal and its pause through the others' refreshes", async () => {
  const { world, refusals, authorize } = provider();
  const [files, ...others] = [await authorize(FILES), await authorize(MAIL), await authorize(CHAT)];
  refusals[MAIL] = refusals[CHAT] = "invalid_grant";
  world.clock.advance(HOUR);
  const before = world.refreshes().length;
  for (const session of [...others, ...others]) await failure(session.accessToken());
  await files.accessToken();
  expect(world.refreshes()).toHaveLength(before + 3);
  expect([files, ...others].map((one) => one.signInNeeded)).toEqual([false, true, true]);
  expect((await world.stored()).match(/SECRET-access/g)).toHaveLength(1);
});

test("a scope that was withdrawn does not keep the user out", async () => {
  const { world, refusals, authorize } = provider();
  await authorize(FILES, "old");
  refusals.old = "invalid_scope";
  const refusal = { code: undefined, error: "invalid_scope" };
  world.user = (url) => world.redirect(url, world.asked.scope.includes("old") ? refusal : {});
  world.clock.advance(HOUR);
  expect((await authorize(FILES)).scopes).toEqual(["openid", FILES]);
});

test.each([
  ["works", {}, "account_mismatch"],
  ["is dead", { [FILES]: "invalid_grant" }, "2"],
])("another user consents for a second API while the grant %s", async (_name, more, outcome) => {
  const { world, refusals, authorize } = provider();
  await authorize(FILES);
  Object.assign(refusals, { [MAIL]: "invalid_grant" }, more);
  world.clock.advance(HOUR);
  world.claims = { sub: "2" };
  const result = authorize(MAIL).then(({ identity }) => identity.subject);
  expect(await result.catch(({ code }) => code)).toBe(outcome);
});

test("a declined scope stays so after a sign-in for another API", async () => {
  const { world, client, authorize } = provider();
  world.tokenFields = { scope: FILES };
  const files = await authorize(FILES, "write");
  world.tokenFields = {};
  await client.signIn({ scopes: [MAIL] });
  expect([files.hasScopes(FILES), files.hasScopes("write")]).toEqual([true, false]);
  await files.accessToken();
  expect(world.refreshes().at(-1).scope).toBe("read offline_access");
});

test.each([
  [[MAIL], `${MAIL} offline_access`],
  [[], undefined],
])("a grant imported with %j refreshes with %s", async (scopes, scope) => {
  const { world, client } = provider();
  await (await importGrant(client, { refreshToken: "SECRET-imported", scopes })).accessToken();
  expect(world.refreshes()[0].scope).toBe(scope);
});
