import { startEmulator } from "@native-oauth/testing";
import { expect, onTestFinished, test } from "vitest";
import { type Child, startChild, temporaryFolder } from "../support/store/children.js";

function call(child: Child, ...message: string[]): Promise<unknown> {
  child.send(message);
  return child.next();
}

/** An expired grant on the disk, from a provider whose refresh tokens work once. */
async function expiredGrant() {
  const emulator = await startEmulator({ strict: true, rotateRefreshTokens: true });
  onTestFinished(() => emulator.close());
  const store = { appName: "app", directory: temporaryFolder(), key: "07".repeat(32) };
  const settings = { store, emulatorHost: emulator.host, client: emulator.client };

  async function signInAs(user: string): Promise<void> {
    const refreshToken = emulator.issueRefreshToken({ user, scopes: ["email"] });
    expect(await call(startChild("client.mjs", settings), "import", refreshToken)).toBe("done");
  }
  async function startApp({ reportLocking = false, signedIn = true } = {}): Promise<Child> {
    const app = startChild("client.mjs", { ...settings, reportLocking });
    expect(await call(app, "restore")).toBe(signedIn);
    return app;
  }
  /** An app that holds the lock and waits for the provider's answer until `release`. */
  async function startRefreshing() {
    const app = await startApp();
    const { reached, release } = emulator.fault("/token", { type: "hold" });
    app.send(["token"]);
    await reached;
    return { app, release };
  }
  async function ownerOf(accessToken: unknown): Promise<string> {
    const headers = { authorization: `Bearer ${accessToken}` };
    return (await (await fetch(`${emulator.origin}/v1/userinfo`, { headers })).json()).email;
  }
  const refreshes = () => emulator.requests.filter(({ path }) => path === "/token").length;

  await signInAs("user@example.com");
  return { emulator, signInAs, startApp, startRefreshing, ownerOf, refreshes };
}

test("64 processes at expiry cause one refresh, and all get its token", {
  timeout: 300_000,
}, async () => {
  const { emulator, startApp, ownerOf, refreshes } = await expiredGrant();
  const apps = await Promise.all(
    Array.from({ length: 64 }, () => startApp({ reportLocking: true })),
  );
  const { release } = emulator.fault("/token", { type: "hold" }, Infinity);
  const wanting = await Promise.all(apps.map((app) => call(app, "token")));
  expect(new Set(wanting)).toEqual(new Set(["locking"]));
  release();

  const tokens = new Set(await Promise.all(apps.map((app) => app.next())));
  expect(tokens.size).toBe(1);
  expect(await ownerOf([...tokens][0])).toBe("user@example.com");
  expect(refreshes()).toBe(1);
});

test("a sign-out during a refresh stays a sign-out", async () => {
  const { startApp, startRefreshing } = await expiredGrant();
  const leaving = await startApp({ reportLocking: true });
  const { app, release } = await startRefreshing();
  expect(await call(leaving, "signOut")).toBe("locking");
  release();

  expect(await leaving.next()).toBe("done");
  await app.next();
  await startApp({ signedIn: false });
});

test("a sign-out stays one when a suspended refresh wakes", async () => {
  const { startApp, startRefreshing } = await expiredGrant();
  const { app, release } = await startRefreshing();
  app.process.kill("SIGSTOP");
  release();
  expect(await call(await startApp(), "signOut")).toBe("done");

  app.process.kill("SIGCONT");
  expect(await app.next()).toMatchObject({ code: "not_signed_in" });
  await startApp({ signedIn: false });
});

test("a suspended refresh yields to a newer sign-in when it wakes", async () => {
  const { signInAs, startApp, startRefreshing, ownerOf } = await expiredGrant();
  const { app, release } = await startRefreshing();
  app.process.kill("SIGSTOP");
  release();
  await signInAs("other@example.com");
  const newer = await call(await startApp(), "token");
  expect(await ownerOf(newer)).toBe("other@example.com");

  app.process.kill("SIGCONT");
  expect(await app.next()).toBe(newer);
  expect(await call(await startApp(), "token")).toBe(newer);
});
