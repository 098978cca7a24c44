// A story: a setting, and what users and bad luck do in it.
import type { TokenStore } from "@native-oauth/core";

export type User = "A" | "B";
export type Api = "files" | "mail";

export interface Setting {
  /**
   * `two endpoints`: the issuer has moved its token endpoint. Client 1 has the old one written out,
   * and the others discover the new one. `token per API`: as at Microsoft.
   */
  provider: "plain" | "two endpoints" | "token per API";
  /** A `strict` provider ends the sign-in when a spent refresh token comes back. */
  rotation: "none" | "strict" | "forgiving";
  /** Whether users have consented to both APIs beforehand. */
  consented: boolean;
  storeHasForceRemove: boolean;
  storeHasReserve: boolean;
  /** Whether a suspended process loses its locks. */
  locksExpire: boolean;
  /** Makes the store break a promise, to show that an invariant notices. */
  defect?: (store: TokenStore) => TokenStore;
}

export const CALLS = [
  "signIn",
  "authorize",
  "restore",
  "accessToken",
  "accessToken({ rejected })",
  "fetch",
  "signOut",
  "forget",
  "revoke",
  "accounts",
] as const;

export const FAULTS = [
  "the disk is full",
  "reads fail",
  "writes fail",
  "removes fail",
  "keys() fails",
  "locks time out",
  "the store is slow",
  "the network is slow",
  "requests are lost",
  "replies are lost",
  "the provider answers 503",
  "the provider answers an empty 400",
  "the provider refuses refreshes",
] as const;

export type Method = (typeof CALLS)[number];
export type Fault = (typeof FAULTS)[number];

export type Action =
  /** `user` is who sits at the browser, should it open. */
  | { type: "call"; client: number; method: Method; user: User; api: Api }
  | { type: "fault"; fault: Fault; forMs: number }
  | { type: "suspend"; client: number; forMs: number }
  /** A new process takes its place. */
  | { type: "crash"; client: number }
  | { type: "clock jump"; byMs: number }
  | { type: "the provider drops its access tokens" }
  | { type: "the provider ends every sign-in" };

export type Step = Action & {
  afterMs: number;
  /** Seeds the latencies until the next step, so that cutting other steps leaves a race as it is. */
  timing: number;
};

export interface Story {
  setting: Setting;
  steps: Step[];
}
