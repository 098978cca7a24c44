// The authorization code flow (RFC 6749 §4.1, RFC 7636, RFC 8252).
//
// The table carries the flow's guarantees. `exchange` follows only from `claiming`, which follows
// only from a redirect with the right address, state and issuer, and no state leads back: a code
// is exchanged at most once. A timeout counts only until the redirect, and a cancellation only
// until there is a grant, which is then saved no matter what.

import type { Form } from "../base/encoding.js";
import { OAuthError } from "../base/errors.js";
import {
  type Attempt,
  type AttemptSecrets,
  buildAuthorizationRequest,
  type SignInRequest,
} from "../protocol/authorization-request.js";
import { matchResponse, otherParameters, readCode } from "../protocol/authorization-response.js";
import type { Grant } from "../protocol/grant.js";
import { hintFor, type Parties, type Provider } from "../protocol/provider.js";
import { checkRedirectUri } from "../protocol/redirect-uri.js";
import { newGrant, type TokenReply } from "../protocol/token-reply.js";
import { FAIL, type FinalState, type PartialTable, type StopEvent } from "./step.js";

/** An attempt whose redirect has come. */
interface Answered {
  attempt: Attempt;
  redirectParameters: Record<string, string>;
}

export interface SignInMachine {
  state:
    | { name: "idle"; request: SignInRequest }
    | { name: "opening"; request: SignInRequest }
    | { name: "preparing"; request: SignInRequest; redirectUri: string }
    | { name: "remembering"; attempt: Attempt; url: string }
    | { name: "waiting"; attempt: Attempt }
    | ({ name: "claiming"; code: string } & Answered)
    | ({ name: "exchanging" } & Answered)
    | ({ name: "saving"; grant: Grant } & Answered)
    | FinalState;
  event:
    | { type: "started" }
    | { type: "listening"; redirectUri: string }
    | { type: "prepared"; secrets: AttemptSecrets; extra: Record<string, string> }
    | { type: "remembered" }
    | { type: "redirected"; url: string; now: number }
    | { type: "claimed" }
    | { type: "replied"; reply: TokenReply }
    | { type: "saved" }
    /** Time ran out, or the receiver knows that no redirect will come. */
    | { type: "abandoned"; error: OAuthError }
    | StopEvent;
  effect:
    | { type: "listen" }
    | { type: "prepare" }
    | { type: "remember"; attempt: Attempt }
    | { type: "launch"; url: string }
    | { type: "ignore"; error: OAuthError }
    | { type: "claim" }
    | { type: "exchange"; parameters: Form }
    | { type: "save"; account: string; grant: Grant }
    | { type: "resolve"; grant: Grant; redirectParameters: Record<string, string> }
    | { type: "reject"; error: OAuthError };
}

type Effect = SignInMachine["effect"];

export function signInTimeout(provider: Provider, message: string): OAuthError {
  return new OAuthError(
    "sign_in_timeout",
    message,
    hintFor(provider, "sign_in_timeout", "Sign in again, and check the browser for an error."),
  );
}

/** After the response, the same one again shares its outcome, and any other is turned away. */
function answerLateRedirect(
  { attempt }: { attempt: Attempt },
  { url }: { url: string },
): { effects: Effect[] } {
  const match = matchResponse(attempt, url);
  return { effects: match instanceof OAuthError ? [{ type: "ignore", error: match }] : [] };
}

export function signInTable(parties: Parties): PartialTable<SignInMachine> {
  const stoppable = { failed: FAIL, cancelled: FAIL };
  const beforeRedirect = { ...stoppable, abandoned: FAIL };
  return {
    idle: {
      started: {
        to: "opening",
        run: ({ request }) => ({ next: { request }, effects: [{ type: "listen" }] }),
      },
      ...beforeRedirect,
    },
    opening: {
      listening: {
        to: "preparing",
        run: ({ request }, { redirectUri }) => {
          checkRedirectUri(redirectUri, parties.provider.dialect?.redirectUriPattern);
          return { next: { request, redirectUri }, effects: [{ type: "prepare" }] };
        },
      },
      ...beforeRedirect,
    },
    preparing: {
      prepared: {
        to: "remembering",
        run: ({ request, redirectUri }, event) => {
          const next = buildAuthorizationRequest(parties, request, redirectUri, event);
          return { next, effects: [{ type: "remember", attempt: next.attempt }] };
        },
      },
      ...beforeRedirect,
    },
    remembering: {
      remembered: {
        to: "waiting",
        run: ({ attempt, url }) => ({ next: { attempt }, effects: [{ type: "launch", url }] }),
      },
      ...beforeRedirect,
    },
    waiting: {
      redirected: {
        to: "claiming",
        run: ({ attempt }, { url, now }) => {
          const match = matchResponse(attempt, url);
          if (match instanceof OAuthError) return { effects: [{ type: "ignore", error: match }] };
          // No timer runs in a process that is asleep or gone.
          if (now >= attempt.expiresAt) {
            throw signInTimeout(parties.provider, "The sign-in has expired.");
          }
          const code = readCode(parties.provider, match);
          const redirectParameters = otherParameters(match);
          return { next: { attempt, redirectParameters, code }, effects: [{ type: "claim" }] };
        },
      },
      ...beforeRedirect,
    },
    claiming: {
      claimed: {
        to: "exchanging",
        run: ({ attempt, redirectParameters, code }) => {
          const parameters = {
            code,
            code_verifier: attempt.verifier,
            grant_type: "authorization_code",
            redirect_uri: attempt.redirectUri,
          };
          return {
            next: { attempt, redirectParameters },
            effects: [{ type: "exchange", parameters }],
          };
        },
      },
      redirected: { to: "claiming", run: answerLateRedirect },
      ...stoppable,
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
      ...stoppable,
    },
    saving: {
      saved: {
        to: "signed_in",
        run: ({ grant, redirectParameters }) => ({
          next: {},
          effects: [{ type: "resolve", grant, redirectParameters }],
        }),
      },
      redirected: { to: "saving", run: answerLateRedirect },
      failed: FAIL,
    },
    signed_in: {},
    failed: {},
  };
}
