import { type Awaitable, assertEqual, type ConformanceCheck, pause, suite } from "./check.js";

/** The `EventLedger` of @native-oauth/security-events, which this package does not depend on. */
interface Ledger {
  claim(id: string, leaseMs: number): Promise<string>;
  complete(id: string): Promise<void>;
  release(id: string): Promise<void>;
}

/** What `eventLedgerConformance` needs. Each check uses new ids, so the storage may be in use. */
export interface EventLedgerHarness {
  /** A ledger as another instance would make it: always over the same storage. */
  create(): Awaitable<Ledger>;
  /** Moves a clock that does not move by itself. By default the suite waits. */
  advance?(ms: number): unknown;
}

/** Longer than a check may run, but over at once if a ledger divides it by 1,000. */
const LONG_LEASE_MS = 60_000;
const SHORT_LEASE_MS = 200;

/** The contract of `EventLedger`. */
export function eventLedgerConformance(harness: EventLedgerHarness): ConformanceCheck[] {
  const outlastShortLease = async (): Promise<unknown> =>
    (harness.advance ?? pause)(2 * SHORT_LEASE_MS);
  const rule =
    (verify: (one: Ledger, other: Ledger, id: string) => Promise<void>) =>
    async (): Promise<void> =>
      verify(await harness.create(), await harness.create(), `event-${crypto.randomUUID()}`);
  const claim = (ledger: Ledger, id: string): Promise<string> => ledger.claim(id, LONG_LEASE_MS);

  return suite("event ledger", {
    "gives an id to one of many parallel claims": rule(async (one, other, id) => {
      const rivals = [one, other, one, other].map((ledger) => claim(ledger, id));
      const answers = (await Promise.all(rivals)).sort();
      assertEqual(answers, ["busy", "busy", "busy", "claimed"], "The answers");
    }),
    "compares ids exactly": rule(async (one, _other, id) => {
      for (const ending of ["", "a", "A", "a ", "é", "%", "'/:"]) {
        assertEqual(await claim(one, id + ending), "claimed", `An id that ends in "${ending}"`);
      }
    }),
    "loses no id when several change at once": rule(async (one, other, id) => {
      const ids = ["a", "b", "c", "d"].map((ending) => id + ending);
      const claimAll = (ledger: Ledger): Promise<string[]> =>
        Promise.all(ids.map((each) => claim(ledger, each)));
      await claimAll(one);
      assertEqual(await claimAll(other), ["busy", "busy", "busy", "busy"], "Second claims");
      await Promise.all(ids.map((each) => one.complete(each)));
      assertEqual(await claimAll(other), ["done", "done", "done", "done"], "Later claims");
    }),
    "holds a claim for its whole lease": rule(async (one, other, id) => {
      await claim(one, id);
      await outlastShortLease();
      assertEqual(await claim(other, id), "busy", "A claim during the lease");
    }),
    "lets a released id be claimed again": rule(async (one, other, id) => {
      await claim(one, id);
      await one.release(id);
      assertEqual(await claim(other, id), "claimed", "The second claim");
    }),
    "ends the claim of a holder that crashed": rule(async (one, other, id) => {
      await one.claim(id, SHORT_LEASE_MS);
      // On a slow machine the lease may be over already, which proves as much.
      if ((await claim(other, id)) === "claimed") return;
      await outlastShortLease();
      assertEqual(await claim(other, id), "claimed", "A claim after the lease");
      assertEqual(await claim(one, id), "busy", "A claim during the new lease");
    }),
    "remembers a completed id past its lease": rule(async (one, other, id) => {
      await one.claim(id, SHORT_LEASE_MS);
      await one.complete(id);
      await outlastShortLease();
      assertEqual(await claim(other, id), "done", "A later claim");
      assertEqual(await claim(other, id), "done", "The claim after that");
    }),
    "takes a late completion, which no release undoes": rule(async (one, other, id) => {
      await one.claim(id, SHORT_LEASE_MS);
      await outlastShortLease();
      await claim(other, id);
      await one.complete(id);
      await other.release(id);
      assertEqual(await claim(other, id), "done", "A later claim");
    }),
  });
}
