// Walks the grant's table with seeded events. simulation/ checks what whole clients make of it.
import { expect, test } from "vitest";
import { OAuthError } from "../src/index.js";
import { grantTable, INITIAL } from "../src/machines/grant-machine.js";
import { IMPOSSIBLE, step } from "../src/machines/step.js";
import { NEVER, NO_GRANT } from "../src/protocol/grant.js";
import { checkReply } from "../src/protocol/provider-errors.js";
import { HOUR, STANDARD } from "./world.js";

const error = (code, details) => new OAuthError(code, "Cause.", "Fix.", details);
const grantOf = (name, obtainedAt) => ({
  ...NO_GRANT,
  accessToken: `access-${name}`,
  refreshToken: `refresh-${name}`,
  obtainedAt,
  expiresAt: obtainedAt + HOUR,
});
const GRANTS = [
  grantOf(1, 0),
  grantOf(2, HOUR),
  { ...grantOf(3, 0), refreshToken: undefined, expiresAt: NEVER },
  { ...grantOf(4, 0), accessToken: "", expiresAt: 0 },
];
const FAULTS = [
  error("store_failed"),
  error("network_error"),
  error("lock_lost"),
  error("provider_unavailable", { retryAfterMs: 1000 }),
];

function emptyRefusal() {
  try {
    checkReply(STANDARD, { status: 400, text: "" }, [], { isRefresh: true });
  } catch (thrown) {
    return thrown;
  }
}
const REFUSALS = [error("invalid_grant"), emptyRefusal()];

function walk(provider, steps) {
  const table = grantTable({ provider, account: "a" });
  let seed = 1;
  const pick = (list) => {
    seed = (seed * 48_271) % 2_147_483_647;
    return list[seed % list.length];
  };
  const fieldsFor = ({ held }) => {
    const { grant, unsavedOver, revision } = held;
    const token = pick(GRANTS);
    const usual = unsavedOver[0] ?? (grant === NO_GRANT ? token : grant);
    const read = {
      stored: pick([undefined, token, usual, usual, usual, usual]),
      revision: revision - pick([0, 0, 0, 1]),
    };
    const accessToken = pick([grant, grant, token]).accessToken;
    return {
      needed: { need: { scopes: [], rejected: pick([undefined, accessToken]) } },
      answered: { scopes: [], accessToken, accepted: pick([true, false]) },
      signed_in: { grant: token },
      revoked: { versions: [token] },
      restored: read,
      found: read,
      replied: { token, unverified: pick([undefined, token]) },
      verified: { token },
      refused: { error: pick(REFUSALS) },
      failed: { error: pick(FAULTS) },
    };
  };
  const OUTSIDE = ["signed_in", "signed_out", "revoked", "restored", "answered"];
  const edges = [];
  let [from, now] = [INITIAL, 0];
  while (edges.length < steps) {
    const own = Object.keys(table[from.name]).filter(
      (type) => table[from.name][type] !== IMPOSSIBLE && !OUTSIDE.includes(type),
    );
    const type = pick(pick([OUTSIDE, own, own, own, own]));
    now = pick([now, now, now, now, now, pick([0, HOUR - 60_000, HOUR, 3 * HOUR])]);
    const event = { type, now, ...fieldsFor(from)[type] };
    const { state: to, effects } = step(table, from, event);
    edges.push({ from, event, to, effects, has: (kind) => effects.some((e) => e.type === kind) });
    from = to;
  }
  return edges;
}

const rotating = walk(STANDARD, 100_000);
const edges = [
  ...rotating,
  ...walk({ ...STANDARD, dialect: { keepsRefreshToken: true } }, 100_000),
];
const pairs = (list) => new Set(list.map(({ from, event }) => `${from.name} ${event.type}`));
const table = grantTable({ provider: STANDARD, account: "a" });

test("each cell leads to the states that it lists, and to no other", () => {
  const listed = Object.entries(table).flatMap(([from, row]) =>
    Object.entries(row).flatMap(([type, { to = [] }]) =>
      to.map((name) => `${from} ${type} ${name}`),
    ),
  );
  const taken = edges
    .filter(({ from, to }) => from.name !== to.name)
    .map(({ from, event, to }) => `${from.name} ${event.type} ${to.name}`);
  expect([...new Set(taken)].sort()).toEqual([...new Set(listed)].sort());
});

test("an event that a state rules out is an error", () => {
  expect(() => step(table, INITIAL, { type: "saved", now: 0 })).toThrow(/cannot happen/);
});

test("a refresh token that may be single-use is sent only once there is room for the next", () => {
  expect(pairs(rotating.filter(({ has }) => has("refresh")))).toEqual(
    new Set(["reserving reserved"]),
  );
});

test("a write follows a read at once, and only under the lock", () => {
  const writes = edges.filter(({ has }) => has("write"));
  expect(new Set(writes.map(({ from }) => from.name))).toEqual(
    new Set(["reading", "refreshed", "refused"]),
  );
  expect(writes.filter(({ to }) => to.renewal.lockError)).toEqual([]);
});

test("no failure or refusal loses a refresh token", () => {
  const failures = edges.filter(({ event }) => event.error);
  const lost = failures.filter(
    ({ from, to }) => to.held.grant.refreshToken !== from.held.grant.refreshToken,
  );
  expect([failures.length > 0, lost]).toEqual([true, []]);
});

test("a sign-in and a sign-out count at once, in every state", () => {
  const changes = edges.filter(({ event }) => ["signed_in", "signed_out"].includes(event.type));
  expect(pairs(changes).size).toBe(2 * Object.keys(table).length);
  expect(changes.filter(({ event, to }) => to.held.grant !== (event.grant ?? NO_GRANT))).toEqual(
    [],
  );
});

test("no result of an overtaken effect changes what is held", () => {
  const late = edges.filter(
    ({ from, event }) => from.name === "overtaken" && table.idle[event.type] === IMPOSSIBLE,
  );
  expect([pairs(late).size, late.filter(({ from, to }) => from.held !== to.held)]).toEqual([8, []]);
});
