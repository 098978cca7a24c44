// After a sign-out has been seen, no token of that sign-in is handed out or stored again.
// After B's sign-in has been seen, nothing of A's is.
//
// A process HAS SEEN the end of a sign-in once one of these has happened in it:
//
// - Its `signOut`, `forget` or `revoke` has resolved, and the sign-in was stored before that began.
// - Its `revoke` has ended in any way, and the provider had confirmed the revocation.
//   (Neither kind of `revoke` counts once another process has stored a successor of the token
//   that was sent: such a record cannot be told from a new sign-in, which must be kept.)
// - It has made a later sign-in, or has shown a token or the identity of one.
// - Its `restore` or `authorize` has resolved, and the sign-in had ended before that began. These
//   are the calls at which client.md says that a process notices what another has done.
//
// That binds calls under way too, from the next millisecond on: within one, a result may already be
// on its way up through the awaits. Seen or not, a sign-in that has ended is neither listed nor
// refreshed for a call that begins afterwards.
import type {
  Call,
  Endpoint,
  Exchange,
  Process,
  SignIn,
  Token,
  World,
  WorldEvent,
} from "../world.js";
import type { UnlockedWindow } from "./unlocked-window.js";

type Cause = "sign-out" | "revocation" | "later sign-in";

interface Ending {
  signIn: SignIn;
  cause: Cause;
  at: number;
  time: number;
  /** The process that has seen it, or the endpoint whose clients would see it if they looked. */
  for: Process | Endpoint;
}

/** A record at the new endpoint hides one at the old, but not the other way round. */
export function supersedes({ stored: later }: SignIn, { stored: earlier }: SignIn): boolean {
  if (!later || !earlier) return false;
  return earlier.at < later.at && (later.under === earlier.under || later.under === "new");
}

export function watchEndedSignIns(world: World, window: UnlockedWindow): void {
  const { scheduler, signIns } = world;
  let endings: Ending[] = [];
  const departures = new Map<SignIn, { at: number; forced: boolean }>();
  const returns = new Map<SignIn, { at: number; by: Process }>();
  let signOuts: { process: Process; signIn: SignIn }[] = [];
  const revocations: { process: Process; token: Token }[] = [];
  const lastWrites = new Map<SignIn, { by: Process; tokens: Token[] }>();

  /** Made at the old endpoint while a sign-out at the new one ran, so that it may count as later. */
  const outranSignOut = new Map<SignIn, Call[]>();
  /** The same calls, for each sign-in made at the new endpoint. */
  const overlapped = new Map<SignIn, Call[]>();

  const endingOf = (signIn: SignIn, whom: Ending["for"]): Ending | undefined =>
    endings.find((ending) => ending.signIn === signIn && ending.for === whom);

  function end(signIn: SignIn, cause: Cause, ...whom: Ending["for"][]): void {
    for (const one of whom.filter((one) => !endingOf(signIn, one))) {
      endings.push({ signIn, cause, for: one, at: scheduler.moment(), time: scheduler.now });
    }
  }

  function endEarlier(later: SignIn, whom: Ending["for"]): void {
    for (const signIn of signIns.values()) {
      if (outranSignOut.get(signIn)?.some((call) => overlapped.get(later)?.includes(call)))
        continue;
      if (supersedes(later, signIn)) end(signIn, "later sign-in", whom);
    }
  }

  function wasOutrun(process: Process, signIn: SignIn): boolean {
    const write = lastWrites.get(signIn);
    const revoked = revocations.findLast(
      (one) => one.process === process && one.token.signIn === signIn,
    );
    if (!write || !revoked || !world.isStored(signIn)) return false;
    return write.by !== process && !write.tokens.includes(revoked.token);
  }

  function signedOut({ process, method, began }: Call): void {
    for (const signIn of signIns.values()) {
      const back = returns.get(signIn);
      const cameBackMeanwhile = back && back.at > began && back.by !== process;
      if (!signIn.stored || signIn.stored.at > began || cameBackMeanwhile) continue;
      if (method === "revoke" && wasOutrun(process, signIn)) continue;
      end(signIn, "sign-out", process, process.endpoint);
      signOuts.push({ process, signIn });
    }
  }

  function callEnded(call: Call, resolved: boolean): void {
    const { process, method, began, made } = call;
    if (method === "revoke" && !world.isCalling(process, "revoke")) {
      for (const { token } of revocations.filter((one) => one.process === process)) {
        if (!wasOutrun(process, token.signIn)) end(token.signIn, "revocation", process);
      }
    }
    if (!resolved) return;
    if (method === "signOut" || method === "forget" || method === "revoke") signedOut(call);
    if (made) endEarlier(made, process);
    if (method !== "restore" && method !== "authorize") return;
    for (const ending of endings) {
      if (ending.for === process.endpoint && ending.at < began)
        end(ending.signIn, ending.cause, process);
    }
  }

  function shown({ process, began }: Call, signIn: SignIn, what: string, isNow: boolean): void {
    const seen = endingOf(signIn, process);
    if (seen && (isNow || seen.at < began || seen.time < scheduler.now)) {
      const detail = `${process.name} has seen the end of ${signIn.name}`;
      world.fail(`${what} is handed out after a ${seen.cause}`, detail);
    }
    endEarlier(signIn, process);
  }

  /** For what rests on a read of the store: a listing, and a refresh. */
  function lookedUp(process: Process, signIn: SignIn, since: number, deed: string): void {
    if ((endingOf(signIn, process.endpoint)?.at ?? Infinity) > since) return;
    world.fail(
      `an ended sign-in is ${deed}`,
      `${process.name} overlooks the end of ${signIn.name}`,
    );
  }

  function requestSent({ kind, process, token }: Exchange): void {
    const oldest = [...world.pending].find((call) => call.process === process);
    if (kind === "refresh" && token && oldest)
      lookedUp(process, token.signIn, oldest.began, "refreshed");
  }

  /** Only the unlocked window excuses it, and then it is as if the sign-in had never ended. */
  function cameBack({ hold, signIn, began }: WorldEvent & { type: "written" }): void {
    const { process } = hold;
    const left = departures.get(signIn);
    const since = Math.max(hold.since, window.lastReply(process, "refresh", began));
    const knew = signOuts.some((one) => one.process === process && one.signIn === signIn);
    if (knew || !left?.forced || !window.missed(process, since, left.at)) {
      world.fail("an ended sign-in is stored again", `${process.name} brings back ${signIn.name}`);
    }
    returns.set(signIn, { at: scheduler.moment(), by: process });
    endings = endings.filter((ending) => ending.signIn !== signIn);
    signOuts = signOuts.filter((one) => one.signIn !== signIn);
  }

  function written(event: WorldEvent & { type: "written" }): void {
    const { hold, signIn, tokens, isBack } = event;
    const isSigningOut = ({ process, method }: Call): boolean =>
      process.endpoint === "new" && ["signOut", "forget", "revoke"].includes(method);
    if (!lastWrites.has(signIn)) {
      const calls = signIn.stored?.under === "old" ? outranSignOut : overlapped;
      calls.set(signIn, [...world.pending].filter(isSigningOut));
    }
    lastWrites.set(signIn, { by: hold.process, tokens });
    if (isBack) cameBack(event);
    endings = endings.filter(
      (ending) =>
        ending.signIn !== signIn ||
        ending.cause !== "revocation" ||
        !wasOutrun(ending.for as Process, signIn),
    );
  }

  function departed(signIn: SignIn, cause: Cause, forced: boolean): void {
    if (world.isStored(signIn)) return;
    departures.set(signIn, { at: scheduler.moment(), forced });
    end(signIn, cause, "old", "new");
  }

  world.watchers.push((event) => {
    switch (event.type) {
      case "call ended":
        return callEnded(event.call, event.resolved);
      case "token handed out":
        return shown(event.call, event.token.signIn, "a token", false);
      case "identity shown":
        return shown(event.call, event.signIn, "an identity", true);
      case "account listed":
        return lookedUp(event.call.process, event.signIn, event.call.began, "listed");
      case "request sent":
        return requestSent(event.exchange);
      case "written":
        return written(event);
      case "replaced":
        return departed(event.signIn, "later sign-in", false);
      case "removed":
        return departed(event.signIn, "sign-out", event.forced);
      case "reply delivered": {
        const { kind, process, token } = event.exchange;
        const isConfirmed = kind === "revoke" && event.status === 200 && token;
        return isConfirmed && revocations.push({ process, token });
      }
    }
  });
}
