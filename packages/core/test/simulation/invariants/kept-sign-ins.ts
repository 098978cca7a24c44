// A sign-in is never lost, unless someone signed out, revoked or replaced it, or a window was hit.
// This file watches its record. That the record still works is checked in recovery.ts.
import type { Call, SignIn, World, WorldEvent } from "../world.js";
import { supersedes } from "./ended-sign-ins.js";
import type { UnlockedWindow } from "./unlocked-window.js";

export function watchKeptSignIns(world: World, window: UnlockedWindow): void {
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

  /** `authorize` asks the user only if the sign-in is missing or dead, or lacks a consent. */
  function needlessFor({ method, process, began, api }: Call): SignIn | undefined {
    if (method !== "authorize") return undefined;
    return [...world.signIns.values()].find(
      (signIn) =>
        signIn.stored?.under === process.endpoint &&
        signIn.stored.at < began &&
        world.isStored(signIn) &&
        !(signIn.dead || signIn.doubted || removed.has(signIn)) &&
        (world.consents.get(`${signIn.user} ${api}`) ?? Infinity) < began,
    );
  }

  const removed = new Set<SignIn>();
  world.watchers.push((event) => {
    if (event.type === "removed") {
      removed.add(event.signIn);
      const detail = `${event.process.name} removes ${event.signIn.name}`;
      if (!mayRemove(event)) world.fail("a sign-in is removed that nobody ended", detail);
    }
    if (event.type === "replaced" && !supersedes(event.by, event.signIn)) {
      const detail = `${event.by.name} replaces ${event.signIn.name}`;
      world.fail("a sign-in is replaced by an earlier one", detail);
    }
    if (
      event.type === "call ended" &&
      event.resolved &&
      event.call.made &&
      !event.call.made.stored
    ) {
      world.fail("a sign-in resolves without being stored", event.call.made.name);
    }
    if (event.type === "browser opened") {
      const usable = needlessFor(event.call);
      if (usable) world.fail("the browser opens needlessly", `${usable.name} would have done`);
    }
  });
}
