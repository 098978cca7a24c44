import { observer, signInWithDevice } from "@native-oauth/core";
import { describe, expect, test } from "vitest";
import { API, createWorld, DRIVE, expectNoSecret, failure, HOUR, json, STANDARD } from "./world.js";

function observed(options = {}) {
  const [phases, lines] = [[], []];
  const world = createWorld({
    observer: observer({
      onPhase: (phase) => phases.push(phase),
      onTrace: (line) => lines.push(line),
    }),
    ...options,
  });
  /** The types of the phases since the last call. */
  const news = () => {
    expectNoSecret(phases);
    return phases.splice(0).map(({ type }) => type);
  };
  return { world, phases, lines, news };
}

const SIGN_IN = ["opening", "waiting", "exchanging", "signed_in"];

describe("phases", () => {
  test("follow a sign-in, with the address to open", async () => {
    const { world, phases, news } = observed();
    await world.signIn({ account: "work" });
    expect(phases[0]).toEqual({ account: "work", type: "opening", url: world.browser.opened[0] });
    expect(news()).toEqual(SIGN_IN);
  });

  test("follow the device flow", async () => {
    const { world, phases, news } = observed({ provider: STANDARD });
    const code = { device_code: "SECRET", user_code: "U", verification_uri: "https://a.example" };
    world.replies.push(
      json({ ...code, expires_in: 60 }),
      json({ error: "authorization_pending" }, 400),
    );
    await signInWithDevice(world.client, { scopes: ["read"], onCode() {} });
    expect(phases[0].url).toBe("https://a.example");
    expect(news()).toEqual(SIGN_IN);
  });

  test("follow both halves of a sign-in", async () => {
    const { world, news } = observed();
    const { url } = await world.client.begin({ scopes: [DRIVE], redirectUri: "com.example.app:/" });
    await world.newClient().complete(world.redirect(url));
    expect(news()).toEqual(SIGN_IN);
  });

  test("end with the error of a sign-in that fails", async () => {
    const { world, phases } = observed();
    world.user = (url) => world.redirect(url, { code: undefined, error: "access_denied" });
    const error = await failure(world.signIn());
    expect(phases.at(-1)).toEqual({ account: "default", type: "sign_in_failed", error });
  });

  test("follow an account, and tell each change once", async () => {
    const { world, news } = observed();
    const session = await world.signIn();
    news();
    world.clock.advance(HOUR);
    await Promise.all([session.accessToken(), session.accessToken()]);
    await world.client.restore();
    expect(news()).toEqual(["refreshed"]);

    world.clock.advance(HOUR);
    world.replies.push(json({ error: "invalid_grant" }, 400));
    await failure(session.accessToken());
    await failure(session.accessToken());
    expect(news()).toEqual(["sign_in_needed"]);
    world.clock.advance(HOUR);
    await session.accessToken();
    await session.revoke();
    expect(news()).toEqual(["refreshed", "signed_out"]);
  });

  test("tell what another process did, but nothing for a mere restore", async () => {
    const { world, news } = observed();
    const other = world.newClient({ observer: undefined });
    await other.signIn({ scopes: [DRIVE] });
    const session = await world.client.restore();
    expect(news()).toEqual([]);
    await other.forget();
    world.clock.advance(HOUR);
    await failure(session.accessToken());
    expect(news()).toEqual(["signed_out"]);
  });

  test("may be answered by cancelling, and what a callback throws changes nothing", async () => {
    const abort = new AbortController();
    const fail = () => Promise.reject(new Error("a bug in the app"));
    const onPhase = ({ type }) => (type === "waiting" ? abort.abort() : fail());
    const world = createWorld({ observer: observer({ onPhase, onTrace: fail }) });
    const { result } = await world.waiting({ signal: abort.signal });
    expect((await failure(result)).code).toBe("cancelled");
    expect((await world.signIn()).signInNeeded).toBe(false);
  });
});

describe("the trace", () => {
  test("has each transition and request, and the provider's words", async () => {
    const { world, lines } = observed();
    const session = await world.signIn();
    world.clock.advance(HOUR);
    const slowly = () => {
      world.clock.advance(40);
      return json({ error: "invalid_grant", error_description: "SECRET-refresh is revoked" }, 400);
    };
    world.replies.push(new Error("reset"), slowly);
    await failure(session.accessToken());
    expect(lines).toEqual(
      expect.arrayContaining([
        "sign-in: waiting -> claiming on redirected",
        "POST https://oauth2.googleapis.com/token: no reply in 0 ms",
        "POST https://oauth2.googleapis.com/token: 400 in 40 ms",
        "grant: refreshing -> refused on refused (invalid_grant: The provider answered invalid_grant: [redacted] is revoked)",
      ]),
    );
    expectNoSecret(lines);
  });

  test("names no person, document or key, and cannot drive a terminal", async () => {
    const { world, lines } = observed({ dangerouslySendTokenInQuery: true });
    const session = await world.signIn({ scopes: ["email"], account: "user@example.com" });
    await session.fetch(`${API}/1BxiMVs0XRA5nFMdKvBdBZjg/permissions?key=SECRET#SECRET`);
    await session.fetch("https://gmail.example/users/user%40example.com/\x1b[2J");
    await session.fetch("https://api.example/repos/jane/merger");
    world.claims = { email: "other@example.com" };
    await failure(world.signIn({ scopes: ["email"], account: "user@example.com" }));
    const prepare = () => Promise.reject(new Error("EACCES /home/jane/.local"));
    await failure(
      world.newClient({ store: { ...world.store, prepare } }).signIn({ scopes: [DRIVE] }),
    );

    const text = lines.join("\n");
    expect(text).toContain(`GET ${API}/[redacted]: 200`);
    expect(text).toMatch(/account_mismatch.*store_failed/s);
    for (const part of ["SECRET", "example.com", "jane", "\x1b"]) expect(text).not.toContain(part);
  });
});

test.each([{ onphase() {} }, { onTrace: true }])("observer(%o) is refused", async (options) => {
  expect((await failure(() => observer(options))).code).toBe("invalid_argument");
});
