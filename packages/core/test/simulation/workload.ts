// Makes up the story of a seed.
import { Random } from "./random.js";
import { HOUR, MINUTE, SECOND } from "./scheduler.js";
import { type Action, CALLS, FAULTS, type Setting, type Story } from "./story.js";

/** Between bursts. After 58 minutes a token is due but still valid, and after an hour expired. */
const PAUSES = [SECOND, 40 * SECOND, 58 * MINUTE, 58 * MINUTE, 2 * HOUR];
/** Within a burst. A call to the store takes a few milliseconds, and a request tens. */
const LONGEST_GAPS = [1, 5, 20, 20, 60, 200];
const DURATIONS = [10, 30, 100, 300, 5 * SECOND, 2 * MINUTE, 3 * HOUR];
const CLOCK_JUMPS = [-2 * HOUR, -10 * MINUTE, -20 * SECOND, 20 * SECOND, 58 * MINUTE, 2 * HOUR];

function chooseSetting(random: Random): Setting {
  const provider = random.pick(["plain", "plain", "two endpoints", "token per API"] as const);
  return {
    provider,
    rotation: random.pick(["none", "none", "strict", "strict", "forgiving"] as const),
    consented: provider !== "token per API" || random.oneIn(2),
    storeHasForceRemove: !random.oneIn(4),
    storeHasReserve: !random.oneIn(4),
    locksExpire: !random.oneIn(4),
  };
}

export function storyOf(seed: number): Story {
  const random = new Random(seed);
  const setting = chooseSetting(random);
  const clients = random.pick(setting.provider === "two endpoints" ? [2, 3] : [1, 2, 2, 3]);
  // A story draws on a few kinds of call and fault, so that those meet each other often.
  const methods = [...CALLS.filter(() => random.oneIn(2)), random.pick(CALLS), "fetch"] as const;
  const faults = [random.pick(FAULTS), random.pick(FAULTS), "the disk is full"] as const;

  const client = (): number => 1 + random.below(clients);
  const call = (method = random.pick(methods), by = client()): Action => ({
    type: "call",
    client: by,
    method,
    user: random.pick(["A", "B"] as const),
    api: setting.provider === "token per API" ? random.pick(["files", "mail"] as const) : "files",
  });
  const fault = (): Action => ({
    type: "fault",
    fault: random.pick(faults),
    forMs: random.pick(DURATIONS),
  });
  const accidents: (() => Action)[] = [
    () => ({ type: "suspend", client: client(), forMs: random.pick(DURATIONS) }),
    () => ({ type: "suspend", client: client(), forMs: MINUTE }),
    () => ({ type: "crash", client: client() }),
    () => ({ type: "clock jump", byMs: random.pick(CLOCK_JUMPS) }),
    () => ({ type: "the provider drops its access tokens" }),
    () => ({ type: "the provider ends every sign-in" }),
  ];
  const actions = [call, call, call, call, call, call, fault, fault, random.pick(accidents)];

  const steps: (Action & { afterMs: number })[] = [{ ...call("signIn", 1), afterMs: 0 }];
  for (let other = 2; other <= clients; other++) {
    steps.push({ ...call(random.pick(["restore", "authorize"] as const), other), afterMs: SECOND });
  }
  for (let bursts = 1 + random.below(3); bursts > 0; bursts--) {
    steps.push({ ...random.pick([call, fault])(), afterMs: random.pick(PAUSES) });
    for (let more = 2 + random.below(6); more > 0; more--) {
      steps.push({ ...random.pick(actions)(), afterMs: random.below(random.pick(LONGEST_GAPS)) });
    }
  }
  return { setting, steps: steps.map((step) => ({ ...step, timing: random.below(2 ** 30) })) };
}
