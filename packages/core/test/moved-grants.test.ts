import { discover, exportGrant, removeGrants } from "@native-oauth/core";
import { expect, test } from "vitest";
import { createWorld, HOUR, interceptWrites, json } from "./world.js";

function movingProvider() {
  const issuer = "https://id.example";
  const at = (tokenEndpoint) => ({ issuer, authorizationEndpoint: `${issuer}/a`, tokenEndpoint });
  const world = createWorld({ provider: at(`${issuer}/old`) });
  const discovered = (path = "/new", claimed = issuer) => {
    const endpoints = { authorization_endpoint: `${issuer}/a`, token_endpoint: issuer + path };
    world.replies.push(json({ issuer: claimed, ...endpoints }));
    return discover(claimed, world);
  };
  const signInAt = (tokenEndpoint, refresh_token) => {
    world.replies.push(world.tokens({ refresh_token }));
    return world.newClient({ provider: at(tokenEndpoint) }).signIn({ scopes: ["a"] });
  };
  return { world, issuer, at, discovered, signInAt };
}

test("grants follow a token endpoint that their issuer has moved", async () => {
  const { world, issuer, discovered } = movingProvider();
  await world.signIn();
  await world.signIn({ account: "work" });
  const provider = { ...(await discovered()), clientAuthentication: "client_secret_post" };
  const clients = [world.newClient({ provider }), world.newClient({ provider })];
  const [accounts, session] = await Promise.all([clients[0].accounts(), clients[1].restore()]);
  expect(accounts.map(({ account }) => account)).toEqual(["default", "work"]);

  world.clock.advance(2 * HOUR);
  world.replies.push(world.tokens());
  await session.accessToken();
  expect(world.transport.requests.at(-1).url).toBe(`${issuer}/new`);
  expect(world.refreshes()[0].refresh_token).toBe("SECRET-refresh");
  expect((await world.store.keys()).join()).not.toContain("/new");
});

test("no grant follows an endpoint that its issuer did not name", async () => {
  const { world, issuer, at, discovered } = movingProvider();
  await world.signIn();
  const before = await world.store.keys();
  const genuine = await discovered();
  const strangers = [
    { provider: at("https://evil.example/token") },
    { provider: { ...genuine, tokenEndpoint: `${issuer}/other` } },
    { provider: await discovered("/new", "https://evil.example") },
    { provider: genuine, clientId: "another-app" },
  ];
  for (const changes of strangers) {
    expect(await world.newClient(changes).restore()).toBeUndefined();
  }
  expect(await world.store.keys()).toEqual(before);
});

test("an emulator's grant stays with the emulator", async () => {
  const { world, discovered, signInAt } = movingProvider();
  await signInAt("http://127.0.0.1:1/token", "SECRET-emulated");
  expect(await world.newClient({ provider: await discovered() }).restore()).toBeUndefined();
  expect(await world.stored()).toContain("SECRET-emulated");
});

test.each([
  [["/b", "/c", "/a"], "/a"],
  [["/new", "/a"], "/new"],
])("of grants at %j, that of %s is used, and none comes back", async (paths, kept) => {
  const { world, issuer, discovered, signInAt } = movingProvider();
  for (const path of paths) {
    await signInAt(issuer + path, `SECRET-${path}`);
    world.clock.advance(1000);
  }
  const provider = await discovered();
  const session = await world.newClient({ provider }).restore();
  expect(await world.store.keys()).toHaveLength(paths.length);
  const { refreshToken } = await exportGrant(world.newClient({ provider }));
  expect(refreshToken).toBe(`SECRET-${kept}`);
  await session.signOut();
  expect(await world.newClient({ provider }).restore()).toBeUndefined();
});

test("following writes nothing, and works from a provider that was kept as JSON", async () => {
  const { world, discovered } = movingProvider();
  await world.signIn();
  const provider = JSON.parse(JSON.stringify(await discovered()));
  const store = { ...world.store, withLock: () => expect.unreachable() };
  const client = world.newClient({ provider, store });
  expect(await client.accounts()).toMatchObject([{ account: "default" }]);
  expect(await (await client.restore()).accessToken()).toBe("SECRET-access-1");
});

test("a hand-written provider keeps the sign-in that a discovered one follows", async () => {
  const { world, discovered } = movingProvider();
  const { signOut } = await world.signIn();
  const follower = world.newClient({ provider: await discovered() });
  expect(await follower.accounts()).toHaveLength(1);
  expect(await world.newClient().restore()).toBeDefined();
  await signOut();
  expect([await follower.restore(), await world.stored()]).toEqual([undefined, ""]);
});

test("a new sign-in is never stored where an earlier endpoint's client would send it", async () => {
  const { world, discovered } = movingProvider();
  await world.signIn();
  const follower = world.newClient({ provider: await discovered() });
  await follower.restore();
  world.replies.push(world.tokens({ refresh_token: "SECRET-second" }));
  await follower.signIn({ scopes: ["a"] });
  expect((await exportGrant(follower)).refreshToken).toBe("SECRET-second");
  expect((await exportGrant(world.newClient())).refreshToken).toBe("SECRET-refresh");
  await expect((await follower.restore()).revoke()).rejects.toThrow(/^Not revoked/);
  expect(await world.newClient().restore()).toBeDefined();
  await follower.forget();
  expect(await world.stored()).toBe("");
});

test("a followed record does not come back when the sign-in that replaced it is removed", async () => {
  const { world, discovered } = movingProvider();
  await world.signIn();
  const follower = world.newClient({ provider: await discovered() });
  world.replies.push(world.tokens({ refresh_token: "SECRET-second" }));
  await follower.signIn({ scopes: ["a"] });
  await removeGrants(world.store, (_owner, refreshToken) => refreshToken === "SECRET-second");
  expect(await follower.restore()).toBeUndefined();
});

test("a refresh that waited for a followed record's lock takes up the sign-in that replaced it", async () => {
  const { world, discovered } = movingProvider();
  await world.signIn();
  const provider = await discovered();
  const withLock = async (key, work) => {
    if (key.includes("/old")) {
      world.replies.push(world.tokens({ access_token: "SECRET-second" }));
      await world.newClient({ provider }).signIn({ scopes: ["a"] });
    }
    return world.store.withLock(key, work);
  };
  const session = await world
    .newClient({ provider, store: { ...world.store, withLock } })
    .restore();
  world.clock.advance(HOUR);
  expect(await session.accessToken()).toBe("SECRET-second");
});

test("a sign-out holds though the store cannot be listed", async () => {
  const { world, issuer, discovered, signInAt } = movingProvider();
  await world.signIn();
  await signInAt(`${issuer}/new`, "SECRET-new");
  const provider = await discovered();
  const store = { ...world.store, keys: () => Promise.reject(new Error("Busy.")) };
  await world.newClient({ provider, store }).forget();
  const next = world.newClient({ provider });
  expect([await next.restore(), await next.accounts()]).toEqual([undefined, []]);
  expect(await world.stored()).not.toContain("SECRET-new");
});

test("a mark outlasts a save that was still being retried", async () => {
  const { world, issuer, discovered, signInAt } = movingProvider();
  await world.signIn();
  let isFull = true;
  const store = interceptWrites(world.store, (_value, write) =>
    isFull ? Promise.reject(new Error("The disk is full.")) : write(),
  );
  const earlier = await world.newClient({ store }).restore();
  world.clock.advance(HOUR);
  await earlier.accessToken();
  await (await signInAt(`${issuer}/new`, "SECRET-new")).signOut();
  isFull = false;
  await earlier.accessToken();
  expect(await world.stored()).toContain("SECRET-access-2");
  expect(await world.newClient({ provider: await discovered() }).restore()).toBeUndefined();
});

test("a damaged record stays where it is, and blocks no sign-in", async () => {
  const { world, discovered } = movingProvider();
  await world.signIn();
  const [key] = await world.store.keys();
  await world.store.withLock(key, (entry) => entry.write("damaged"));
  const client = world.newClient({ provider: await discovered() });
  world.replies.push(world.tokens());
  await client.authorize({ scopes: ["a"] });
  expect(await world.store.read(key)).toBe("damaged");
});

test("a store that cannot list its keys works as before", async () => {
  const { world, discovered } = movingProvider();
  const store = { ...world.store, keys: () => Promise.reject(new Error("Not implemented.")) };
  const client = world.newClient({ provider: await discovered(), store });
  world.replies.push(world.tokens());
  expect((await client.authorize({ scopes: ["a"] })).scopes).toEqual(["a"]);
});

test("a sign-out on a full disk removes the record that was followed", async () => {
  const { world, discovered } = movingProvider();
  await world.signIn();
  const provider = await discovered();
  const store = interceptWrites(world.store, () => Promise.reject(new Error("The disk is full.")));
  await world.newClient({ provider, store }).forget();
  expect(await world.stored()).toBe("");
});

test("an earlier grant does not move in after a sign-out by a process that did not discover", async () => {
  const { world, issuer, discovered, signInAt } = movingProvider();
  await signInAt(`${issuer}/old`, "SECRET-old");
  const { signOut } = await signInAt(`${issuer}/new`, "SECRET-new");
  const provider = await discovered();
  await world.newClient({ provider }).restore();
  await signOut();
  expect(await world.newClient({ provider }).restore()).toBeUndefined();
  expect((await exportGrant(world.newClient())).refreshToken).toBe("SECRET-old");
});

test.each(["discovered", "did not discover"])(
  "an earlier grant that was refreshed neither undoes nor joins a sign-out by a client that %s",
  async (kind) => {
    const { world, issuer, discovered, signInAt } = movingProvider();
    const earlier = await signInAt(`${issuer}/old`, "SECRET-old");
    const plain = await signInAt(`${issuer}/new`, "SECRET-new");
    const provider = await discovered();
    const session = await world.newClient({ provider }).restore();
    world.clock.advance(HOUR);
    await earlier.accessToken();
    await (kind === "discovered" ? session : plain).signOut();
    expect(await world.newClient({ provider }).restore()).toBeUndefined();
    expect(await world.newClient().restore()).toBeDefined();
  },
);
