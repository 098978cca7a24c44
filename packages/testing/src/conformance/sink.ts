import { OAuthError, type RedirectOutcome, type RedirectSink } from "@native-oauth/core";
import { latch } from "./check.js";

export const AUTHORIZATION_URL = "https://provider.invalid/authorize?client_id=app&state=s";

export const SIGNED_IN: RedirectOutcome = {
  status: "signed_in",
  identity: undefined,
  scopes: ["read"],
  missingScopes: [],
};

export function ignored(): RedirectOutcome {
  const error = new OAuthError("state_mismatch", "This is an old response.", "Use the new tab.");
  return { status: "ignored", error };
}

/** Stands in for the core, and remembers what an adapter told it. */
export interface ProbeSink extends RedirectSink {
  readonly delivered: string[];
  /** Resolves once `url` has been delivered. Rejects if the adapter fails the sign-in first. */
  received(url: string): Promise<void>;
  /** What the adapter has passed to `fail`, if anything. */
  failure(): OAuthError | undefined;
  /** Ends the sign-in, which aborts `signal`. */
  end(): void;
}

export function probeSink(
  answer: (url: string) => Promise<RedirectOutcome> = async () => SIGNED_IN,
): ProbeSink {
  const controller = new AbortController();
  const delivered: string[] = [];
  let failure: OAuthError | undefined;
  let change = latch();
  const announce = (): void => {
    change.open();
    change = latch();
  };

  return {
    delivered,
    signal: controller.signal,
    failure: (): OAuthError | undefined => failure,
    end: (): void => controller.abort(),
    deliver(url: string): Promise<RedirectOutcome> {
      delivered.push(url);
      announce();
      return answer(url);
    },
    fail(error: OAuthError): void {
      failure = error;
      announce();
    },
    async received(url: string): Promise<void> {
      while (!delivered.some((each) => sameAddress(each, url))) {
        if (failure) throw failure;
        const stray = delivered.find((each) => stateOf(each) === stateOf(url));
        if (stray) throw new Error(`The redirect ${url} was delivered as ${stray}.`);
        await change.opened;
      }
    },
  };
}

/** HTTP cannot tell `http://host?x` from `http://host/?x`. */
function sameAddress(left: string, right: string): boolean {
  const rooted = (url: string): string => url.replace(/^(https?:\/\/[^/?]+)\?/, "$1/?");
  return rooted(left) === rooted(right);
}

function stateOf(url: string): string | undefined {
  return /\bstate=(\w+)/.exec(url)?.[1];
}
