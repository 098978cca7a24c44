// No call hangs, and once the faults end, every client recovers.
import type { App } from "../app.js";
import type { Computer } from "../computer.js";
import { MINUTE } from "../scheduler.js";
import type { Method } from "../story.js";
import type { Process, SignIn, World } from "../world.js";

/** Longer than any pause that client.md allows after a fault or a refusal. */
const REST_MS = 6 * MINUTE;
const READ_ONLY: Method[] = [
  "restore",
  "accessToken",
  "accessToken({ rejected })",
  "fetch",
  "accounts",
];

/** Lets all that is under way run to its end. */
export async function checkNothingHangs(world: World): Promise<void> {
  await world.scheduler.run();
  for (const { process, method } of world.pending) {
    world.fail("a call hangs", `${process.name}'s ${method}`);
  }
}

/** The stored sign-in that this process must be able to use, if there is one. */
function owedTo({ endpoint }: Process, world: World): SignIn | undefined {
  const stored = [...world.records.values()].flatMap(({ signIn }) => signIn ?? []);
  const own = stored.find((signIn) => signIn.stored?.under === endpoint);
  // A client of the new endpoint follows the old record, until one of them signs in or out.
  const follows = world.calls.every(
    ({ process, method, made }) =>
      process.endpoint === "old" || READ_ONLY.includes(method) || (method === "authorize" && !made),
  );
  return own ?? (endpoint === "new" && follows ? stored[0] : undefined);
}

async function checkStillSignedIn(world: World, app: App): Promise<void> {
  const owed = owedTo(app.process, world);
  const restored = await app.call("restore", "A", "files");
  const status = await app.call("fetch", "A", "files");
  if (!owed || owed.dead || (restored === owed.name && status === "200")) return;
  world.fail("a stored sign-in does not work", `${app.process.name} cannot use ${owed.name}`);
}

async function checkCanSignIn(world: World, app: App): Promise<void> {
  await app.call("authorize", "A", "files");
  const status = await app.call("fetch", "A", "files");
  const wasWindowHit = owedTo(app.process, world)?.dead && status === "invalid_grant";
  if (status === "200" || wasWindowHit) return;
  world.fail("authorize does not lead to a working session", `${app.process.name} gets ${status}`);
}

/** The apps that lived through the story go first, and then new ones, which have only the store. */
export async function checkRecovery(world: World, computer: Computer): Promise<void> {
  world.faults.clear();
  world.tell("the faults end");
  await world.scheduler.sleep(REST_MS);
  const survivors = [...computer.apps.values()];
  for (const app of survivors) await checkStillSignedIn(world, app);
  for (const app of computer.newcomers()) await checkStillSignedIn(world, app);
  if (survivors[0]) await checkCanSignIn(world, survivors[0]);
}
