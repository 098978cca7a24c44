// The authorization code flow (RFC 6749 §4.1, RFC 7636, RFC 8252).
//
// The table carries the flow's guarantees. `exchange` follows only from `claiming`, which follows
// only from a redirect with the right address, state and issuer, and no state leads back: a code
// is exchanged at most once. A timeout counts only until the redirect, and a cancellation only
// until there is a grant, which is then saved no matter what.
//
// An attempt that is stored can be claimed by any window or process on the same store, but only by
// one. The call that began it watches the store, and if another has claimed it, follows that one
// to the same end.

import type { Form } from "../base/encoding.js";
import { OAuthError } from "../base/errors.js";
import { withoutUndefined } from "../base/json.js";
import { exchangeScope } from "../protocol/apis.js";
import {
  type Attempt,
  type AttemptSecrets,
  buildAuthorizationRequest,
  type SignInRequest,
} from "../protocol/authorization-request.js";
import {
  matchResponse,
  otherParameters,
  readCode,
  stateMismatch,
} from "../protocol/authorization-response.js";
import type { Grant } from "../protocol/grant.js";
import { hintFor, type Parties, type Provider } from "../protocol/provider.js";
import { checkRedirectUri } from "../protocol/redirect-uri.js";
import { newGrant, type TokenReply } from "../protocol/token-reply.js";
import { afterTheEnd, impossibleExcept } from "./rows.js";
import { FAIL, type FinalState, IMPOSSIBLE, ignore, type StopEvent, type Table } from "./step.js";

/** An attempt whose redirect has come. */
interface Redirected {
  attempt: Attempt;
  redirectParameters: Record<string, string>;
}

interface Success {
  grant: Grant;
  redirectParameters: Record<string, string>;
}

export interface SignInMachine {
  state:
    | { name: "idle"; request: SignInRequest }
    | { name: "opening"; request: SignInRequest }
    | { name: "preparing"; request: SignInRequest; redirectUri: string }
    | { name: "remembering"; attempt: Attempt; url: string }
    | { name: "waiting"; attempt: Attempt; watching: boolean }
    | ({ name: "claiming"; code: string } & Redirected)
    | ({ name: "exchanging" } & Redirected)
    | ({ name: "saving"; grant: Grant } & Redirected)
    /** No redirect will come here. Unless another window has had it, the sign-in fails. */
    | { name: "withdrawing"; attempt: Attempt }
    /** Another window has claimed the attempt. */
    | { name: "following"; attempt: Attempt }
    | FinalState;
  event:
    | { type: "started" }
    | { type: "listening"; redirectUri: string }
    | { type: "prepared"; secrets: AttemptSecrets; extra: Record<string, string> }
    /** `watching`: the attempt is stored, and this call will wait for its end. */
    | { type: "remembered"; watching: boolean }
    | { type: "claimed" }
    | { type: "withdrawn"; error: OAuthError }
    | { type: "replied"; reply: TokenReply }
    | { type: "saved" }
    | { type: "claimed_elsewhere" }
    /** If the other window fails instead, its error comes as `failed`. */
    | ({ type: "saved_elsewhere" } & Success)
    | { type: "overdue" }
    | { type: "redirected"; url: string; now: number }
    /** Time ran out, or the receiver knows that no redirect will come. */
    | { type: "abandoned"; error: OAuthError }
    | StopEvent;
  effect:
    | { type: "listen" }
    | { type: "prepare" }
    | { type: "remember"; attempt: Attempt }
    | { type: "launch"; url: string }
    | { type: "watch"; attempt: Attempt }
    | { type: "ignore"; error: OAuthError }
    /** Both take the attempt out of the store, so that nobody else can. */
    | { type: "claim" }
    | { type: "withdraw"; error: OAuthError }
    | { type: "limit_following" }
    | { type: "exchange"; parameters: Form }
    | { type: "save"; account: string; grant: Grant }
    | ({ type: "resolve" } & Success)
    | { type: "reject"; error: OAuthError };
}

type Effect = SignInMachine["effect"];

/** The events that answer an effect. The other four come from outside, at any time. */
const ANSWERS = [
  "started",
  "listening",
  "prepared",
  "remembered",
  "claimed",
  "withdrawn",
  "replied",
  "saved",
  "claimed_elsewhere",
  "saved_elsewhere",
  "overdue",
] as const;

export function signInTimeout(provider: Provider, message: string): OAuthError {
  return new OAuthError(
    "sign_in_timeout",
    message,
    hintFor(provider, "sign_in_timeout", "Sign in again, and check the browser for an error."),
  );
}

function neverFinishedElsewhere(): OAuthError {
  return new OAuthError(
    "sign_in_timeout",
    "Another window or process got the redirect, but did not finish the sign-in.",
    "Sign in again, and leave the app open until it is done.",
  );
}

/** Before the browser has opened, and once the sign-in is given up, no redirect is ours. */
function turnAway(): { effects: Effect[] } {
  return { effects: [{ type: "ignore", error: stateMismatch() }] };
}

/** After the response, the same one again shares its outcome, and any other is turned away. */
function answerLateRedirect(
  { attempt }: { attempt: Attempt },
  { url }: { url: string },
): { effects: Effect[] } {
  const match = matchResponse(attempt, url);
  return { effects: match instanceof OAuthError ? [{ type: "ignore", error: match }] : [] };
}

function succeed({ grant, redirectParameters }: Success): { next: object; effects: Effect[] } {
  return { next: {}, effects: [{ type: "resolve", grant, redirectParameters }] };
}

export function signInTable(parties: Parties): Table<SignInMachine> {
  const { provider } = parties;
  const hasRedirect = ignore("The redirect has come, so the user was in time.");
  const follow = {
    to: "following",
    run: ({
      attempt,
    }: {
      attempt: Attempt;
    }): { next: { attempt: Attempt }; effects: Effect[] } => ({
      next: { attempt },
      effects: [{ type: "limit_following" }],
    }),
  } as const;
  const adopt = { to: "signed_in", run: (_: unknown, event: Success) => succeed(event) } as const;
  const ended = afterTheEnd([...ANSWERS, "redirected", "abandoned", "cancelled", "failed"]);

  return {
    idle: {
      started: {
        to: "opening",
        run: ({ request }) => ({ next: { request }, effects: [{ type: "listen" }] }),
      },
      redirected: IMPOSSIBLE,
      abandoned: FAIL,
      cancelled: FAIL,
      failed: FAIL,
      ...impossibleExcept(ANSWERS, "started"),
    },
    opening: {
      listening: {
        to: "preparing",
        run: ({ request }, { redirectUri }) => {
          checkRedirectUri(redirectUri, provider.dialect?.redirectUriPattern);
          return { next: { request, redirectUri }, effects: [{ type: "prepare" }] };
        },
      },
      redirected: { to: "opening", run: turnAway },
      abandoned: FAIL,
      cancelled: FAIL,
      failed: FAIL,
      ...impossibleExcept(ANSWERS, "listening"),
    },
    preparing: {
      prepared: {
        to: "remembering",
        run: ({ request, redirectUri }, event) => {
          const next = buildAuthorizationRequest(parties, request, redirectUri, event);
          return { next, effects: [{ type: "remember", attempt: next.attempt }] };
        },
      },
      redirected: { to: "preparing", run: turnAway },
      abandoned: FAIL,
      cancelled: FAIL,
      failed: FAIL,
      ...impossibleExcept(ANSWERS, "prepared"),
    },
    remembering: {
      remembered: {
        to: "waiting",
        run: ({ attempt, url }, { watching }) => {
          const effects: Effect[] = [{ type: "launch", url }];
          if (watching) effects.push({ type: "watch", attempt });
          return { next: { attempt, watching }, effects };
        },
      },
      redirected: { to: "remembering", run: turnAway },
      abandoned: FAIL,
      cancelled: FAIL,
      failed: FAIL,
      ...impossibleExcept(ANSWERS, "remembered"),
    },
    waiting: {
      redirected: {
        to: "claiming",
        run: ({ attempt }, { url, now }) => {
          const match = matchResponse(attempt, url);
          if (match instanceof OAuthError) return { effects: [{ type: "ignore", error: match }] };
          // No timer runs in a process that is asleep or gone.
          if (now >= attempt.expiresAt) throw signInTimeout(provider, "The sign-in has expired.");
          const code = readCode(provider, match);
          const redirectParameters = otherParameters(match);
          return { next: { attempt, redirectParameters, code }, effects: [{ type: "claim" }] };
        },
      },
      claimed_elsewhere: follow,
      saved_elsewhere: adopt,
      abandoned: {
        to: ["withdrawing", "failed"],
        run: (
          { attempt, watching },
          { error },
        ): { next: SignInMachine["state"]; effects: Effect[] } =>
          watching
            ? { next: { name: "withdrawing", attempt }, effects: [{ type: "withdraw", error }] }
            : { next: { name: "failed" }, effects: [{ type: "reject", error }] },
      },
      cancelled: FAIL,
      failed: FAIL,
      ...impossibleExcept(ANSWERS, "claimed_elsewhere", "saved_elsewhere"),
    },
    claiming: {
      claimed: {
        to: "exchanging",
        run: ({ attempt, redirectParameters, code }) => {
          const parameters = withoutUndefined({
            code,
            code_verifier: attempt.verifier,
            grant_type: "authorization_code",
            redirect_uri: attempt.redirectUri,
            scope: exchangeScope(provider, attempt.scopes) || undefined,
          });
          return {
            next: { attempt, redirectParameters },
            effects: [{ type: "exchange", parameters }],
          };
        },
      },
      claimed_elsewhere: follow,
      saved_elsewhere: adopt,
      redirected: { to: "claiming", run: answerLateRedirect },
      abandoned: hasRedirect,
      cancelled: FAIL,
      failed: FAIL,
      ...impossibleExcept(ANSWERS, "claimed", "claimed_elsewhere", "saved_elsewhere"),
    },
    exchanging: {
      replied: {
        to: "saving",
        run: ({ attempt, redirectParameters }, { reply }) => {
          const grant = newGrant(parties, attempt, reply);
          return {
            next: { attempt, redirectParameters, grant },
            effects: [{ type: "save", account: attempt.account, grant }],
          };
        },
      },
      redirected: { to: "exchanging", run: answerLateRedirect },
      abandoned: hasRedirect,
      cancelled: FAIL,
      failed: FAIL,
      ...impossibleExcept(ANSWERS, "replied"),
    },
    saving: {
      saved: { to: "signed_in", run: succeed },
      redirected: { to: "saving", run: answerLateRedirect },
      abandoned: hasRedirect,
      cancelled: ignore("The provider has issued the grant, and nobody could revoke a lost one."),
      failed: FAIL,
      ...impossibleExcept(ANSWERS, "saved"),
    },
    withdrawing: {
      withdrawn: FAIL,
      claimed_elsewhere: follow,
      saved_elsewhere: adopt,
      redirected: { to: "withdrawing", run: turnAway },
      abandoned: ignore("The first reason stands."),
      cancelled: FAIL,
      failed: FAIL,
      ...impossibleExcept(ANSWERS, "withdrawn", "claimed_elsewhere", "saved_elsewhere"),
    },
    following: {
      saved_elsewhere: adopt,
      overdue: {
        to: "failed",
        run: () => ({ next: {}, effects: [{ type: "reject", error: neverFinishedElsewhere() }] }),
      },
      claimed_elsewhere: ignore("Both the watch and our own try to claim it may say so."),
      withdrawn: ignore("The store failed us, but the watch has already seen the other's claim."),
      redirected: { to: "following", run: answerLateRedirect },
      abandoned: hasRedirect,
      cancelled: FAIL,
      failed: FAIL,
      ...impossibleExcept(ANSWERS, "saved_elsewhere", "overdue", "claimed_elsewhere", "withdrawn"),
    },
    signed_in: ended,
    failed: ended,
  };
}
