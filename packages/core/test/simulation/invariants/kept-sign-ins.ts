// A sign-in is never lost, unless someone signed out, revoked or replaced it, or a window was hit.
// This file watches its record. That the record still works is checked in recovery.ts.
import type { Call, Process, SignIn, World, WorldEvent } from "../world.js";
import { supersedes } from "./ended-sign-ins.js";
import type { UnlockedWindow } from "./unlocked-window.js";

export function watchKeptSignIns(world: World, window: UnlockedWindow): void {
  const removed = new Set<SignIn>();
  const broughtBackBy = new Map<SignIn, Process>();

  function mayRemove(removal: WorldEvent & { type: "removed" }): boolean {
    const { process, signIn, forced, began } = removal;
    const { at, by, under } = signIn.stored as NonNullable<SignIn["stored"]>;
    if (world.isCalling(process, "signOut", "forget")) return true;
    if ([...world.signIns.values()].some((later) => supersedes(later, signIn))) return true;
    if (!world.isCalling(process, "revoke")) return false;
    // A record at the old endpoint would take the place of the revoked one, so it may go too.
    if (signIn.dead || under !== process.endpoint) return true;
    const since = window.lastReply(process, "revoke", began);
    return forced && by !== process && window.missed(process, since, at);
  }

  /** The sign-in that was stored for this client, and beyond doubt, all through the call. */
  function standingFor({ process, began }: Call): SignIn | undefined {
    return [...world.signIns.values()].find(
      (signIn) =>
        signIn.stored?.under === process.endpoint &&
        signIn.stored.at < began &&
        world.isStored(signIn) &&
        !(signIn.dead || signIn.doubted || removed.has(signIn)),
    );
  }

  function resolved(call: Call, outcome: string): void {
    if (call.made && !call.made.stored) {
      world.fail("a sign-in resolves without being stored", call.made.name);
    }
    const isEmpty = outcome === "nothing" || outcome === "[]";
    const missed =
      isEmpty && !world.isCalling(call.process, "signOut", "forget") && standingFor(call);
    if (missed) world.fail("a stored sign-in is not found", `${call.method} misses ${missed.name}`);
  }

  /** `authorize` asks the user only if the sign-in is missing or dead, or lacks a consent. */
  function browserOpened(call: Call): void {
    const signIn = call.method === "authorize" && standingFor(call);
    if (signIn && (world.consents.get(`${signIn.user} ${call.api}`) ?? Infinity) < call.began) {
      world.fail("the browser opens needlessly", `${signIn.name} would have done`);
    }
  }

  world.watchers.push((event) => {
    if (event.type === "written" && event.isBack)
      broughtBackBy.set(event.signIn, event.hold.process);
    if (event.type === "removed") {
      const undoesOwnWrite = broughtBackBy.get(event.signIn) === event.process;
      removed.add(event.signIn);
      const detail = `${event.process.name} removes ${event.signIn.name}`;
      if (!undoesOwnWrite && !mayRemove(event))
        world.fail("a sign-in is removed that nobody ended", detail);
    }
    if (event.type === "replaced" && !supersedes(event.by, event.signIn)) {
      const detail = `${event.by.name} replaces ${event.signIn.name}`;
      world.fail("a sign-in is replaced by an earlier one", detail);
    }
    if (event.type === "call ended" && event.resolved) resolved(event.call, event.outcome);
    if (event.type === "browser opened") browserOpened(event.call);
  });
}
