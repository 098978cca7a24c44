// The machines are not exported, so that their states are no promise. This walks them directly.
import { expect, test } from "vitest";
import { google, OAuthError } from "../src/index.js";
import { deviceTable } from "../src/machines/device-machine.js";
import { signInTable } from "../src/machines/sign-in-machine.js";
import { IMPOSSIBLE, step } from "../src/machines/step.js";
import { expectNoSecret } from "./world.js";

const parties = { provider: google(), clientId: "app" };
const error = (code, details) => new OAuthError(code, "Cause.", "Fix.", details);
const request = { account: "default", scopes: ["email"], expiresAt: 1000 };
const secrets = {
  state: "ours",
  nonce: "nonce",
  verifier: "SECRET-verifier",
  challenge: "challenge",
  pkceMethod: "S256",
};
const redirected = (rest, now = 0) => ({ type: "redirected", url: `http://[::1]:1${rest}`, now });
const replied = (body) => ({ type: "replied", reply: { body, requestedAt: 0 } });
const OURS = redirected("?code=SECRET-code&state=ours");
const issued = { device_code: "SECRET", user_code: "U", verification_uri: "https://a.example" };

/** Every kind of event of both machines, each in its good and bad forms. */
const EVENTS = [
  { type: "started" },
  { type: "listening", redirectUri: "http://[::1]:1" },
  { type: "listening", redirectUri: "oob" },
  { type: "prepared", secrets, extra: {} },
  { type: "prepared", secrets, extra: { state: "mine" } },
  { type: "prepared", secrets, extra: null },
  { type: "remembered", watching: false },
  { type: "remembered", watching: true },
  OURS,
  redirected("?code=SECRET-code&state=ours", 1000),
  redirected("?code=SECRET-code&state=theirs"),
  redirected("?code=SECRET-code"),
  redirected("/other?code=SECRET-code&state=ours"),
  redirected("?code=SECRET-code&state=ours&iss=other"),
  redirected("?error=access_denied&state=ours"),
  { type: "claimed" },
  { type: "withdrawn", error: error("sign_in_timeout") },
  { type: "claimed_elsewhere" },
  { type: "saved_elsewhere", grant: {}, redirectParameters: {} },
  { type: "overdue" },
  replied({ access_token: "SECRET-access" }),
  replied({ access_token: "SECRET-access", id_token: "SECRET" }),
  replied({}),
  { type: "saved" },
  { type: "issued", body: { ...issued, expires_in: 60 }, now: 0 },
  { type: "issued", body: issued, now: 0 },
  { type: "elapsed", now: 5000 },
  { type: "elapsed", now: 60_000 },
  ...["authorization_pending", "expired_token", "other"].map((providerCode) => ({
    type: "refused",
    error: error("provider_error", { providerCode }),
    now: 0,
  })),
  { type: "abandoned", error: error("sign_in_timeout") },
  { type: "cancelled", error: error("cancelled") },
  { type: "failed", error: error("store_failed") },
];

/** Every step that the table allows, from every state that any sequence of the events reaches. */
function explore(table) {
  const states = new Map([["start", { name: "idle", request }]]);
  const edges = [];
  for (const from of states.values()) {
    const before = JSON.stringify(from);
    for (const event of EVENTS) {
      if ([undefined, IMPOSSIBLE].includes(table[from.name][event.type])) continue;
      const { state: to, effects } = step(table, from, event);
      edges.push({ from, event, to, effects, has: (type) => effects.some((e) => e.type === type) });
      states.set(JSON.stringify(to), to);
    }
    expect(JSON.stringify(from)).toBe(before);
  }
  return edges;
}

const listedTransitions = (table) =>
  Object.entries(table).flatMap(([from, row]) =>
    Object.entries(row).flatMap(([type, { to = [] }]) =>
      [to].flat().map((name) => `${from} ${type} ${name}`),
    ),
  );

function reachableFrom(edges, name) {
  const names = new Set([name]);
  for (const current of names) {
    for (const { from, to } of edges) if (from.name === current) names.add(to.name);
  }
  return names;
}

const isFinal = ({ name }) => name === "signed_in" || name === "failed";
const MACHINES = [
  ["sign-in", signInTable(parties)],
  ["device", deviceTable(parties)],
];

test.each(MACHINES)("every transition of the %s table can be taken", (_name, table) => {
  const taken = explore(table).map(
    ({ from, event, to }) => `${from.name} ${event.type} ${to.name}`,
  );
  const listed = listedTransitions(table);
  expect(listed.filter((transition) => !taken.includes(transition))).toEqual([]);
});

test.each(MACHINES)("every %s state survives JSON and goes on the same", (_name, table) => {
  for (const { from, event, to, effects } of explore(table)) {
    const revived = JSON.parse(JSON.stringify(from));
    expect(revived).toStrictEqual(from);
    expect(step(table, revived, event)).toEqual({ state: to, effects });
  }
});

test.each(MACHINES)("the %s machine can always end, and ends once", (_name, table) => {
  for (const { from, event, to, effects, has } of explore(table)) {
    expect(has("resolve") || has("reject")).toBe(isFinal(to) && !isFinal(from));
    if (isFinal(from)) expect([to, effects]).toEqual([from, []]);
    if (event.type === "failed") expect(isFinal(to)).toBe(true);
    if (event.type === "cancelled") expect(isFinal(to)).toBe(from.name !== "saving");
    if (has("resolve")) expect(["saved", "saved_elsewhere"]).toContain(event.type);
    if (to.name === "failed") expectNoSecret([to, effects]);
  }
});

test("no code is exchanged without a matching state, nor twice", () => {
  const edges = explore(signInTable(parties));
  const entering = (name) => edges.filter(({ from, to }) => to.name === name && from.name !== name);
  const summary = (list) => list.map(({ from, event }) => [from.name, event]);
  // Once with a stored attempt, and once without.
  expect(summary(entering("claiming"))).toEqual([
    ["waiting", OURS],
    ["waiting", OURS],
  ]);
  expect(summary(edges.filter(({ has }) => has("exchange")))).toEqual([
    ["claiming", { type: "claimed" }],
  ]);
  expect(reachableFrom(edges, "exchanging")).toEqual(
    new Set(["exchanging", "saving", "signed_in", "failed"]),
  );
});
