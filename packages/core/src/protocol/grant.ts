import type { Identity } from "../base/identity.js";
import type { Json } from "../base/json.js";
import type { DpopKey } from "../ports.js";

/** What one sign-in yielded, kept up to date by refreshes. It is a stored format. */
export interface Grant {
  /** Empty until the first refresh of an imported grant. */
  accessToken: string;
  tokenType: "Bearer" | "DPoP";
  obtainedAt: number;
  expiresAt: number;
  refreshToken?: string;
  refreshExpiresAt?: number;
  scopes: string[];
  /** Those that are not in `scopes` were declined. */
  requestedScopes: string[];
  identity?: Identity;
  idToken?: string;
  dpopKey?: DpopKey;
  apiHeaders?: Record<string, string>;
  /** Fields of the token reply that are no secret. */
  extra?: Record<string, Json>;
}

/** The `expiresAt` of a token with no known end: the last day that every date format can hold. */
export const NEVER = 253_402_214_400_000;

export const NO_GRANT: Grant = {
  accessToken: "",
  tokenType: "Bearer",
  obtainedAt: 0,
  expiresAt: 0,
  scopes: [],
  requestedScopes: [],
};

const REFRESH_MARGIN_MS = 180_000;

/** The next use must refresh. */
export function expired(grant: Grant): Grant {
  return { ...grant, expiresAt: 0 };
}

export function validUntil({ expiresAt, refreshExpiresAt = Infinity }: Grant): number {
  return Math.min(expiresAt, refreshExpiresAt);
}

/** Early enough for the token to outlast its use, but never before half its life is over. */
export function refreshDueAt(grant: Grant): number {
  const halfLife = (grant.expiresAt - grant.obtainedAt) / 2;
  const margin = grant.refreshToken ? Math.min(REFRESH_MARGIN_MS, halfLife) : 0;
  return Math.min(grant.expiresAt - margin, validUntil(grant));
}
