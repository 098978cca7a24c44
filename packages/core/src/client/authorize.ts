// When a stored sign-in will do, and what the browser is asked for when it will not.
import type { OAuthError } from "../base/errors.js";
import { unlessAborted } from "../driver/abort-and-timeout.js";
import { accountName, type Context } from "../driver/context.js";
import { keeperOf } from "../driver/grant-keeper.js";
import type { Tokens } from "../driver/grant-tokens.js";
import { isOwnToken } from "../protocol/api-tokens.js";
import { isEmailAddress } from "../protocol/authorization-request.js";
import { demandedClaims, type Grant } from "../protocol/grant.js";
import type { Provider } from "../protocol/provider.js";
import { expandScopes, scopesLacking } from "../protocol/scopes.js";
import { createSession, type Session, tokensOf } from "./session.js";
import type { SignInOptions } from "./sign-in-options.js";
import { type SignInResult, signIn } from "./start-sign-in.js";

/** Only a dead grant leads to the browser. An outage or a damaged store is the caller's to see. */
async function isAlive({ dialect }: Provider, tokens: Tokens): Promise<boolean> {
  try {
    return !(await tokens.current()).refusal;
  } catch (error) {
    const { action, code } = error as OAuthError;
    // Such a refresh names the stored scopes, and one of them may have been withdrawn.
    const hasBadScope = dialect?.tokenPerApi && code === "invalid_scope";
    if (action !== "sign_in" && !hasBadScope) throw error;
    return false;
  }
}

function withDemandedClaims(context: Context, options: SignInOptions): SignInOptions {
  const claims = demandedClaims(keeperOf(context, accountName(options?.account)).grant);
  return claims ? { ...options, extraParameters: { claims, ...options.extraParameters } } : options;
}

/** Installed apps have no incremental authorization: a new grant holds only what it asks for. */
function earlierScopes(
  provider: Provider,
  { scopes: granted, requestedScopes }: Grant,
  scopes: string[],
): { kept: string[]; declinedScopes: string[] } {
  const declined = scopesLacking(provider, requestedScopes, granted);
  const earlier = requestedScopes.length > 0 ? requestedScopes : granted;
  const others = scopesLacking(provider, earlier, [...declined, ...scopes]);
  return {
    kept: scopesLacking(provider, others, scopes, provider.dialect?.scopeConflicts),
    declinedScopes: scopesLacking(provider, declined, scopes),
  };
}

export async function signInAnew(context: Context, options: SignInOptions): Promise<Session> {
  return createSession(context, await signIn(context, withDemandedClaims(context, options)));
}

export async function authorize(context: Context, options: SignInOptions): Promise<Session> {
  const { provider } = context;
  const scopes = expandScopes(provider, options?.scopes);
  const account = accountName(options.account);
  const keeper = keeperOf(context, account);

  const isStored = await unlessAborted(keeper.restore(), options.signal);
  const tokens = tokensOf(context, { account, scopes });
  const works = async (which: Tokens): Promise<boolean> =>
    isStored && unlessAborted(isAlive(provider, which), options.signal);
  const alive = await works(tokens);
  const token = tokens.held();
  // An earlier release may have spelled them in another way.
  const asked = expandScopes(provider, keeper.grant.requestedScopes, true);
  const grantedOrDeclined = [...token.scopes, ...keeper.grant.requestedScopes, ...asked];
  const isNew = scopesLacking(provider, scopes, grantedOrDeclined).length > 0;
  if (alive && !isNew && (token.dpopKey || !context.dpop)) {
    return createSession(context, { account, scopes, appData: options.appData });
  }

  // Another API may lack only its consent, and then the user must stay the same too.
  const isOtherApi = !isOwnToken(provider, keeper.grant, scopes);
  const isWorking = alive || (isOtherApi && (await works(tokensOf(context, { account }))));
  const user = isWorking ? token.identity : undefined;
  const { kept, declinedScopes } = earlierScopes(provider, token, scopes);
  const ask = (all: string[]): Promise<SignInResult> =>
    signIn(context, {
      ...withDemandedClaims(context, options),
      scopes: all,
      declinedScopes,
      subject: user?.subject,
      loginHint: options.loginHint ?? (isEmailAddress(account) ? account : user?.email),
    });
  const { redirectParameters } = await ask([...kept, ...scopes]).catch((error: OAuthError) => {
    // A scope that the provider has withdrawn must not keep the user out for good.
    if (alive || kept.length === 0 || error.code !== "invalid_scope") throw error;
    return ask(scopes);
  });
  return createSession(context, { account, scopes, appData: options.appData, redirectParameters });
}
