// A lock across processes, with fencing.
//
// To take it, a process creates a folder with a unique name, its claim, and then lists the claims.
// Whoever finds only their own holds the lock; two who find each other both step back. The holder
// changes records only by renaming files out of or into its claim. Breaking a lock means deleting
// that one claim, so a holder that wakes up afterwards has nothing to rename, at whichever
// instruction it slept, and no late clean-up can touch a successor's claim.
//
// Lock libraries (proper-lockfile, lockfile) reuse one path for every holder and report a lost lock
// by a timer, so they can give neither guarantee. Node has no flock.

import { OAuthError } from "@native-oauth/core";
import { crypto, fs, path, sleep } from "../system/builtins.js";
import { storeFailure } from "../system/disk.js";
import { giveToFolderOwner, makeFolder } from "../system/ownership.js";
import { type OwnerStatus, ownerName, ownerStatus } from "./owner.js";

const HEARTBEAT_MS = 500;
const LONGEST_POLL_MS = 400;

/** How long a claim may go without a heartbeat. A running owner may only be short of CPU time. */
const PATIENCE_MS: Record<OwnerStatus, number> = {
  dead: 0,
  unknown: 3_500,
  stopped: 3_500,
  running: 30_000,
  idInUse: 30_000,
};

/** A claim this old is from a process that died, and whose id has gone to another. */
const ID_REUSED_AFTER_MS = 10 * 60_000;

/** Which lock to take, and how. */
export interface LockRequest {
  /** Holds claims and nothing else. It is created if need be. */
  folder: string;
  /** Letters, digits and hyphens. */
  name: string;
  timeoutMs: number;
  /** For work that no claim can fence: an owner that seems to live is then not displaced. */
  unfenced?: boolean;
}

/** A rival claim's last heartbeat, and for how long this waiter has seen no other. */
type Sightings = Map<string, { heartbeat: number | undefined; silentMs: number }>;

const heldClaims = new Set<string>();

/** Runs `work` with the path of a claim, which exists for as long as the lock is held. */
export async function withClaim<T>(
  request: LockRequest,
  work: (claim: string) => Promise<T>,
): Promise<T> {
  const claim = await acquire(request).catch((error: unknown) => {
    throw storeFailure(error, "take a lock in", request.folder);
  });
  if (heldClaims.size === 0) process.on("exit", releaseAll);
  heldClaims.add(claim);
  const heartbeat = setInterval(() => touch(claim), HEARTBEAT_MS);
  heartbeat.unref();
  try {
    return await work(claim);
  } finally {
    clearInterval(heartbeat);
    discard(claim);
    heldClaims.delete(claim);
    if (heldClaims.size === 0) process.off("exit", releaseAll);
  }
}

/** Takes a lock from whoever holds it, as far as its folder allows. It needs no free space. */
export function breakLock(request: LockRequest): void {
  try {
    for (const claim of claimsOn(request)) discard(claim);
  } catch {
    // There is no such folder, or it is not ours.
  }
}

async function acquire(request: LockRequest): Promise<string> {
  makeFolder(request.folder);
  sweep(request.folder);
  const sightings: Sightings = new Map();
  let waitedMs = 0;
  let stepMs = 0;
  for (let pollMs = 4; ; pollMs = Math.min(pollMs * 2, LONGEST_POLL_MS)) {
    for (const rival of claimsOn(request)) {
      if (isAbandoned(rival, request, sightings, stepMs)) discard(rival);
    }
    const [holder] = claimsOn(request);
    const claim = holder === undefined ? tryClaim(request) : undefined;
    if (claim !== undefined) return claim;
    if (waitedMs >= request.timeoutMs) throw lockTimeout(request, holder);

    const before = Date.now();
    await sleep(pollMs * (0.5 + Math.random() / 2));
    // Time that this process slept through, perhaps with the whole machine, counts against nobody.
    stepMs = Math.min(Math.max(Date.now() - before, 1), 2 * HEARTBEAT_MS);
    waitedMs += stepMs;
  }
}

/** Synchronous, to keep short the moment in which two claims can meet. */
function tryClaim(request: LockRequest): string | undefined {
  const nonce = crypto().randomBytes(8).toString("hex");
  const claim = path.join(request.folder, `${request.name}.${ownerName()}.${nonce}`);
  fs.mkdirSync(claim, { mode: 0o700 });
  giveToFolderOwner(claim);
  let alone = false;
  try {
    const claims = claimsOn(request);
    alone = claims.length === 1 && claims[0] === claim;
  } finally {
    if (!alone) discard(claim);
  }
  return alone ? claim : undefined;
}

function claimsOn({ folder, name }: LockRequest): string[] {
  const entries = fs.readdirSync(folder).filter((entry) => entry.startsWith(`${name}.`));
  return entries.map((entry) => path.join(folder, entry));
}

function ownerOf(claim: string): string {
  return path.basename(claim).split(".")[1] ?? "";
}

/** Heartbeats are compared with each other, as another machine's clock may differ or jump. */
function isAbandoned(
  claim: string,
  request: LockRequest,
  sightings: Sightings,
  stepMs: number,
): boolean {
  const heartbeat = lastHeartbeat(claim);
  const previous = sightings.get(claim);
  const silentMs = previous && previous.heartbeat === heartbeat ? previous.silentMs + stepMs : 0;
  sightings.set(claim, { heartbeat, silentMs });
  const status = ownerStatus(ownerOf(claim));
  // This owner shares our clock. It may have slept with the machine, so it gets time to wake.
  const ageMs = heartbeat === undefined ? 0 : Math.abs(Date.now() - heartbeat);
  if (status === "idInUse" && ageMs > ID_REUSED_AFTER_MS) return silentMs >= PATIENCE_MS.unknown;
  const mayLive = status !== "dead" && status !== "unknown";
  if (request.unfenced && mayLive) return false;
  return silentMs >= PATIENCE_MS[status];
}

/** Clears what killed processes left under any lock, half-written records included. */
function sweep(folder: string): void {
  for (const entry of fs.readdirSync(folder)) {
    if (ownerStatus(ownerOf(entry)) === "dead") discard(path.join(folder, entry));
  }
}

function lastHeartbeat(claim: string): number | undefined {
  try {
    return fs.statSync(claim).mtimeMs;
  } catch {
    // It is being deleted.
    return undefined;
  }
}

function touch(claim: string): void {
  try {
    const now = new Date();
    fs.utimesSync(claim, now, now);
  } catch {
    // The lock was broken, which the holder learns when it writes.
  }
}

function discard(claim: string): void {
  try {
    fs.rmSync(claim, { recursive: true, force: true, maxRetries: 3, retryDelay: 10 });
  } catch {
    // A claim that stays has no heartbeat, so the next waiter tries again.
  }
}

function releaseAll(): void {
  for (const claim of heldClaims) discard(claim);
}

function lockTimeout(request: LockRequest, holder: string | undefined): OAuthError {
  const pid = holder && ownerOf(holder).split("-")[1];
  return new OAuthError(
    "lock_timeout",
    `Waited ${request.timeoutMs / 1000} s for a lock in ${request.folder}.`,
    `Try again, or end the process that holds it${pid ? ` (id ${pid})` : ""}.`,
  );
}
