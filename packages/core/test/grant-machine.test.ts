// Walks the grant's table directly, alone and as two processes over one store.
import { describe, expect, test } from "vitest";
import { OAuthError } from "../src/index.js";
import { grantTable, recordEvent, SIGNED_OUT, serveUntil } from "../src/machines/grant-machine.js";
import { step } from "../src/machines/step.js";
import { NEVER } from "../src/protocol/grant.js";
import { explore, listedTransitions } from "./explore.js";
import { expectNoSecret, HOUR, STANDARD } from "./world.js";

const parties = { provider: STANDARD, clientId: "app" };
const table = grantTable(parties);
const error = (code, details) => new OAuthError(code, "Cause.", "Fix.", details);
const grantOf = (name, obtainedAt) => ({
  accessToken: `SECRET-access-${name}`,
  refreshToken: `SECRET-refresh-${name}`,
  obtainedAt,
  expiresAt: obtainedAt + HOUR,
});

describe("one process", () => {
  const [first, second] = [grantOf(1, 0), grantOf(2, 0)];
  const endless = { accessToken: first.accessToken, obtainedAt: 0, expiresAt: NEVER };
  const EVENTS = [
    ...[first, endless].map((grant) => ({ type: "found", grant })),
    { type: "found_dead", grant: { ...first, refreshExpiresAt: 0 } },
    { type: "found_older" },
    { type: "emptied" },
    { type: "emptied", revoked: first },
    { type: "needed", now: 0 },
    { type: "needed", now: 0, rejected: first.accessToken },
    { type: "needed", now: HOUR },
    { type: "reserved" },
    ...[first, second].map((grant) => ({ type: "replied", grant })),
    { type: "verified", grant: second },
    { type: "saved" },
    { type: "refused", error: error("invalid_grant"), now: 0 },
    { type: "failed", error: error("network_error"), now: 0 },
    { type: "failed", error: error("provider_unavailable", { retryAfterMs: 1000 }), now: HOUR },
    { type: "answered", accepted: true },
    { type: "answered", accepted: false },
    { type: "unheard-of" },
  ];
  const edges = explore(table, SIGNED_OUT, EVENTS);
  const summary = (list) => new Set(list.map(({ from, event }) => `${from.name} ${event.type}`));

  test("every transition of the table can be taken", () => {
    const taken = new Set(
      edges.map(({ from, event, to }) => `${from.name} ${event.type} ${to.name}`),
    );
    expect(listedTransitions(table).filter((transition) => !taken.has(transition))).toEqual([]);
  });

  test("every state survives JSON and goes on the same", () => {
    for (const { from, event, to, effects } of edges) {
      const next = step(table, JSON.parse(JSON.stringify(from)), event);
      expect(next).toEqual({ state: to, effects });
    }
  });

  test("a refresh token is sent only once there is room for the next", () => {
    expect(summary(edges.filter(({ has }) => has("refresh")))).toEqual(new Set(["due reserved"]));
    for (const { from, to, has } of edges) {
      expect(has("reserve")).toBe(to.name === "due" && from.name !== "due");
    }
  });

  test("no failure loses a token, and only the store signs anyone out", () => {
    for (const { from, event, to } of edges) {
      if (/^(found|found_dead|emptied|replied)$/.test(event.type)) continue;
      expect(to.grant.refreshToken).toBe(from.grant.refreshToken);
      expect(to.name === "signed_out").toBe(from.name === "signed_out");
      if (from.over && event.type !== "saved") expect(to.over).toBeDefined();
    }
  });

  test("nothing that is refused or unsaved is served without a look at the store", () => {
    const held = edges.map(({ to }) => to).filter(({ over, grant }) => over || grant.refusal);
    expect(new Set(held.map(serveUntil))).toEqual(new Set([0]));
    const errors = edges.flatMap(({ effects }) => effects).filter(({ error }) => error);
    expectNoSecret([...new Map(errors.map(({ error }) => [error.message, error])).values()]);
  });
});

describe("two processes over one store, with single-use refresh tokens", () => {
  /** Each way in which one process's turn at the lock can go. */
  function* turns(world, index, event) {
    const {
      state,
      effects: [effect],
    } = step(table, world.processes[index], event);
    const next = { ...world, processes: world.processes.with(index, state) };
    const { now, issued } = world;
    const then = (nextEvent, changes) => turns({ ...next, ...changes }, index, nextEvent);
    if (effect?.type === "reserve") {
      yield* then({ type: "reserved" });
      yield* then({ type: "failed", error: error("store_failed"), now });
    } else if (effect?.type === "refresh") {
      yield* then({ type: "failed", error: error("network_error"), now });
      const isSpent = effect.grant.refreshToken !== grantOf(issued).refreshToken;
      const sent = { isSpent };
      yield* then({ type: "refused", error: error("invalid_grant"), now }, { sent });
      if (!isSpent)
        yield* then(
          { type: "replied", grant: grantOf(issued + 1, now) },
          { sent, issued: issued + 1 },
        );
    } else if (effect?.type === "write") {
      yield* then({ type: "saved" }, { stored: effect.grant, replaced: world.stored ?? null });
      yield next;
    } else {
      yield next;
    }
  }

  function* moves({ sent: _sent, replaced: _replaced, ...world }) {
    if (world.now < 2 * HOUR) yield { ...world, now: world.now + HOUR };
    yield { ...world, stored: undefined };
    for (const index of world.issued < 3 ? [0, 1] : []) {
      const { now, stored, processes } = world;
      for (const read of turns(world, index, recordEvent(parties, processes[index], stored, now))) {
        yield* turns(read, index, { type: "needed", now });
      }
    }
  }

  const start = { now: 0, issued: 1, stored: grantOf(1, 0), processes: [SIGNED_OUT, SIGNED_OUT] };
  const worlds = new Map([["start", start]]);
  const steps = [];
  for (const from of worlds.values()) {
    for (const to of moves(from)) {
      steps.push({ from, to });
      worlds.set(JSON.stringify(to), to);
    }
  }
  const number = (grant) => Number(grant?.refreshToken?.at(-1) ?? 0);
  const broken = (rule) => steps.find(({ from, to }) => !rule(from, to));

  test("all states are met, and so is a spent token", () => {
    const names = new Set(steps.flatMap(({ to }) => to.processes.map(({ name }) => name)));
    expect(names).toEqual(new Set(["signed_out", "valid", "unsaved", "waiting", "refused"]));
    expect(steps.some(({ to }) => to.sent?.isSpent)).toBe(true);
  });

  test("the newest refresh token is never lost, nor written over by an older one", () => {
    const isHeld = ({ stored, processes, issued }) =>
      !stored ||
      [stored, ...processes.map(({ grant }) => grant)].some((grant) => number(grant) === issued);
    expect(broken((_from, to) => isHeld(to))).toBeUndefined();
    expect(
      broken((_from, to) => !to.stored || number(to.stored) >= number(to.replaced)),
    ).toBeUndefined();
  });

  test("a spent token is sent only while its successor is missing from the store", () => {
    expect(
      broken((from, to) => !to.sent?.isSpent || number(from.stored) < from.issued),
    ).toBeUndefined();
  });

  test("a sign-out is never undone", () => {
    expect(broken((from, to) => from.stored || !to.stored)).toBeUndefined();
  });

  test("a token that is refused on record is not sent in the pause, unless a save has failed", () => {
    const isOnRecord = ({ stored, processes, now }) =>
      stored?.refusal?.at === now && processes.every(({ over }) => !over);
    expect(steps.some(({ from }) => isOnRecord(from))).toBe(true);
    expect(broken((from, to) => !isOnRecord(from) || !to.sent)).toBeUndefined();
  });
});
