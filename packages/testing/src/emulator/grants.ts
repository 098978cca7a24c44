import type { EmulatorClient } from "./clients.js";
import type { Clock } from "./clock.js";
import { isIdentityScope } from "./scopes.js";
import { randomToken } from "./secrets.js";
import type { EmulatorSettings } from "./settings.js";
import type { EmulatorUser } from "./users.js";

const DAY = 86_400;
const IDLE_SECONDS = 183 * DAY;
const REFRESH_TOKENS_PER_CLIENT = 100;

/** What a user agreed to. */
export interface Consent {
  client: EmulatorClient;
  user: EmulatorUser;
  scopes: string[];
  timeLimitSeconds?: number;
  pickedFiles?: string[] | undefined;
}

/** A consent that tokens were issued for. */
export interface Grant extends Consent {
  /** Infinity unless access is time-based. */
  deadline: number;
  idleDeadline: number;
  refreshToken?: string;
  /** Set when the refresh token is bound with DPoP. */
  binding?: { thumbprint: string; nonce: string };
}

/** The grants and their tokens. */
export class Grants {
  readonly #unrevoked = new Set<Grant>();
  readonly #accessTokens = new Map<string, { grant: Grant; deadline: number }>();

  constructor(
    private readonly clock: Clock,
    private readonly settings: EmulatorSettings,
  ) {}

  create(consent: Consent): Grant {
    const { publishingStatus } = this.settings;
    const inTesting = publishingStatus === "testing" && !consent.scopes.every(isIdentityScope);
    const seconds = Math.min(consent.timeLimitSeconds ?? Infinity, inTesting ? 7 * DAY : Infinity);
    const deadline = this.clock.deadline(seconds);
    const grant = { ...consent, deadline, idleDeadline: this.clock.deadline(IDLE_SECONDS) };
    this.#unrevoked.add(grant);
    return grant;
  }

  /** The live grants of a user to a client, oldest first. */
  of(user: EmulatorUser, client: EmulatorClient): Grant[] {
    return [...this.#unrevoked].filter(
      (grant) => grant.user === user && grant.client === client && this.isLive(grant),
    );
  }

  /** Replaces the grant's refresh token, if it had one. Past the limit the oldest silently dies. */
  issueRefreshToken(grant: Grant): string {
    const token = randomToken("1//", this.settings.largestTokens ? 512 : 103);
    grant.refreshToken = token;
    const holders = this.of(grant.user, grant.client).filter((other) => other.refreshToken);
    for (const old of holders.slice(0, -REFRESH_TOKENS_PER_CLIENT)) old.refreshToken = undefined;
    return token;
  }

  issueAccessToken(grant: Grant): { token: string; seconds: number } {
    const token = randomToken("ya29.", this.settings.largestTokens ? 2048 : 220);
    const left = Math.ceil(this.clock.secondsUntil(grant.deadline));
    const seconds = Math.min(this.settings.accessTokenSeconds, left);
    this.#accessTokens.set(token, { grant, deadline: this.clock.deadline(seconds) });
    grant.idleDeadline = this.clock.deadline(IDLE_SECONDS);
    return { token, seconds };
  }

  byRefreshToken(token: string): Grant | undefined {
    return [...this.#unrevoked].find((grant) => grant.refreshToken === token && this.isLive(grant));
  }

  byAccessToken(token: string): Grant | undefined {
    const entry = this.#accessTokens.get(token);
    const valid = entry && !this.clock.passed(entry.deadline) && this.isLive(entry.grant);
    return valid ? entry.grant : undefined;
  }

  /** How long a valid access token still lasts. */
  secondsLeft(accessToken: string): number {
    return Math.ceil(this.clock.secondsUntil(this.#accessTokens.get(accessToken)?.deadline ?? 0));
  }

  /** Ends a user's grants to every client of a project, and returns them. */
  revoke(user: EmulatorUser, project: string): Grant[] {
    const ended = [...this.#unrevoked].filter(
      (grant) => grant.user === user && grant.client.project === project,
    );
    for (const grant of ended) this.#unrevoked.delete(grant);
    return ended;
  }

  isLive(grant: Grant): boolean {
    const deadline = Math.min(grant.deadline, grant.idleDeadline);
    return this.#unrevoked.has(grant) && !this.clock.passed(deadline);
  }
}
