import { calculateJwkThumbprint, EmbeddedJWK, jwtVerify } from "jose";
import type { Grant } from "./grants.js";
import { type Call, oauthError, type Refusal } from "./http.js";
import { randomToken, sha256 } from "./secrets.js";
import type { State } from "./state.js";

// How many seconds a proof's `iat` may be off. Google's limits were measured, not documented.
const GOOGLE_WINDOW = { behind: 3599, ahead: 10 };
const LENIENT_WINDOW = { behind: 300, ahead: 300 };

/** A DPoP proof whose signature, address and time are right. */
export interface Proof {
  thumbprint: string;
  id: string;
  nonce: unknown;
}

/** Reads a request's proof, if it has one: https://www.rfc-editor.org/rfc/rfc9449#section-4.3. */
export async function readProof(state: State, call: Call): Promise<Proof | undefined> {
  if (call.headers.dpop === undefined) return undefined;
  const { behind, ahead } = state.settings.strict ? GOOGLE_WINDOW : LENIENT_WINDOW;
  const { payload, protectedHeader } = await jwtVerify(String(call.headers.dpop), EmbeddedJWK, {
    typ: "dpop+jwt",
    algorithms: ["ES256"],
    currentDate: state.clock.date(),
    clockTolerance: behind,
    requiredClaims: ["iat"],
  }).catch((error: Error) => {
    throw invalidProof(error.message);
  });
  const age = state.clock.timestamp() - Number(payload.iat);
  if (age > behind) throw invalidProof(`iat is more than ${behind} seconds off`);
  if (-age > ahead) throw invalidProof(`iat is more than ${ahead} seconds off`);
  const address = call.url.origin + call.url.pathname;
  if (payload.htm !== "POST") throw noProof(state, "htm must be POST");
  if (payload.htu !== address) throw noProof(state, `htu must be ${address}`);
  if (typeof payload.jti !== "string" || !payload.jti) throw invalidProof("jti is missing");
  const thumbprint = await calculateJwkThumbprint(protectedHeader.jwk ?? {});
  return { thumbprint, id: payload.jti, nonce: payload.nonce };
}

/** Google ties the proof of an exchange to its code. */
export function checkExchangeProof(proof: Proof | undefined, code: string): void {
  if (proof && proof.id !== sha256(code)) throw invalidProof("jti must be the code's SHA-256");
}

/** A bound refresh token needs a fresh proof by its key, with the grant's nonce. */
export function checkRefreshProof(state: State, proof: Proof | undefined, grant: Grant): void {
  if (!grant.binding) return;
  if (proof?.thumbprint !== grant.binding.thumbprint) {
    const reason = "the refresh token is bound to a key that did not sign this request";
    throw proof ? invalidProof(reason) : noProof(state, reason);
  }
  if (state.usedProofIds.has(proof.id)) throw invalidProof("its jti was used before");
  state.usedProofIds.add(proof.id);
  if (String(proof.nonce).split(".")[0] !== grant.binding.nonce) {
    const headers = { "dpop-nonce": grant.binding.nonce };
    throw oauthError("use_dpop_nonce", "The DPoP proof needs this nonce.", 400, headers);
  }
}

/** Google gives a new nonce with each refresh. The grant's earlier ones stay valid here. */
export function nextNonce({ settings }: State, { binding }: Grant): string | undefined {
  return binding && settings.strict ? `${binding.nonce}.${randomToken("", 8)}` : binding?.nonce;
}

/** To Google, a proof that is missing or is for another request makes the request malformed. */
function noProof({ settings }: State, reason: string): Refusal {
  return invalidProof(reason, settings.strict ? "invalid_request" : undefined);
}

function invalidProof(reason: string, error = "invalid_dpop_proof"): Refusal {
  return oauthError(error, `Invalid DPoP proof: ${reason}.`);
}
