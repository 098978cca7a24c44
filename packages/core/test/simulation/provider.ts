// The authorization server and its two APIs. Tokens are named for their sign-in.
import { HOUR } from "./scheduler.js";
import type { Api } from "./story.js";
import type { Call, Exchange, SignIn, Token, World } from "./world.js";

export const ISSUER = "https://id.example";
export const CLIENT_ID = "app";
export const TOKEN_ENDPOINTS = { old: `${ISSUER}/token`, new: `${ISSUER}/v2/token` };
export const TOKEN_PATTERN = /[AB]\d+\.(?:access|refresh)\d+/g;
export const SCOPES: Record<Api, string> = { files: "Files.Read", mail: "api://mail/Send" };
export const SHARED_SCOPES = ["openid", "offline_access"];

export interface Answer {
  status: number;
  body?: Record<string, unknown>;
}

const refusal = (why: string, more = {}): Answer => ({
  status: 400,
  body: { error: "invalid_grant", error_description: why, ...more },
});

const apisIn = (scope: string | null): Api[] =>
  (["files", "mail"] as const).filter((api) => scope?.split(" ").includes(SCOPES[api]));

/** Its `name` tells which sign-in an identity is from, and it is valid by any clock. */
function idToken({ user, name }: SignIn, nonce: string | null): string {
  const claims = { iss: ISSUER, aud: CLIENT_ID, sub: user, name, nonce, iat: 0, exp: 4e9 };
  return `e30.${Buffer.from(JSON.stringify(claims)).toString("base64url")}.c2ln`;
}

export class AuthorizationServer {
  readonly #world: World;
  readonly #codes = new Map<string, { signIn: SignIn; nonce: string | null }>();
  readonly #expiries = new Map<Token, number>();
  readonly #spent = new Set<Token>();

  constructor(world: World) {
    this.#world = world;
    if (!world.setting.consented) return;
    for (const consent of ["A files", "A mail", "B files", "B mail"])
      world.consents.set(consent, 0);
  }

  /** The user signs in and consents. Returns the code. */
  authorize(call: Call, query: URLSearchParams): string {
    const { signIns, consents, scheduler } = this.#world;
    const { user } = call;
    const apis = apisIn(query.get("scope"));
    for (const consent of apis.map((api) => `${user} ${api}`)) {
      if (!consents.has(consent)) consents.set(consent, scheduler.moment());
    }
    const name = `${user}${signIns.size + 1}`;
    call.made = { name, user, api: apis[0] ?? "files", dead: false, doubted: false };
    signIns.set(name, call.made);
    this.#codes.set(`code-${name}`, { signIn: call.made, nonce: query.get("nonce") });
    return `code-${name}`;
  }

  answer(exchange: Exchange, form: URLSearchParams): Answer {
    if (apisIn(form.get("scope")).length > 1)
      return { status: 400, body: { error: "invalid_scope" } };
    if (exchange.kind === "code") return this.#redeem(form.get("code") ?? "");
    if (!exchange.token) return refusal("No such token.");
    if (exchange.kind === "refresh") return this.#refresh(exchange, exchange.token, form);
    exchange.token.signIn.dead = true;
    return { status: 200 };
  }

  accepts(token: Token): boolean {
    return !token.signIn.dead && this.#world.scheduler.now < (this.#expiries.get(token) ?? 0);
  }

  dropAccessTokens(): void {
    this.#expiries.clear();
  }

  #redeem(code: string): Answer {
    const issued = this.#codes.get(code);
    if (!issued) return refusal("The code was used.");
    this.#codes.delete(code);
    const { signIn, nonce } = issued;
    return this.#grant(signIn, signIn.api, {
      refresh_token: this.#mint(signIn, "refresh", signIn.api).text,
      id_token: idToken(signIn, nonce),
    });
  }

  #refresh(exchange: Exchange, token: Token, form: URLSearchParams): Answer {
    const world = this.#world;
    const { signIn } = token;
    if (this.#spent.has(token)) {
      world.emit({ type: "spent token returned", exchange, token });
      signIn.dead ||= world.setting.rotation === "strict";
    }
    if (signIn.dead || world.suffers("the provider refuses refreshes")) {
      signIn.doubted = true;
      return refusal("The grant is revoked.");
    }
    const [api = signIn.api] = apisIn(form.get("scope"));
    if (!world.consents.has(`${signIn.user} ${api}`)) {
      return refusal("AADSTS65001: No consent.", { suberror: "consent_required" });
    }
    if (world.setting.rotation === "none") return this.#grant(signIn, api, {});
    const successor = this.#mint(signIn, "refresh", api);
    this.#spent.add(token);
    world.emit({ type: "token spent", exchange, token, successor });
    return this.#grant(signIn, api, { refresh_token: successor.text });
  }

  #grant(signIn: SignIn, api: Api, more: Record<string, string>): Answer {
    const token = this.#mint(signIn, "access", api);
    this.#expiries.set(token, this.#world.scheduler.now + HOUR);
    const scope = [...SHARED_SCOPES, SCOPES[api]].join(" ");
    return {
      status: 200,
      body: { access_token: token.text, token_type: "Bearer", expires_in: 3600, scope, ...more },
    };
  }

  #mint(signIn: SignIn, kind: "access" | "refresh", api: Api): Token {
    const { tokens } = this.#world;
    const token = { text: `${signIn.name}.${kind}${tokens.size + 1}`, signIn, api };
    tokens.set(token.text, token);
    return token;
  }
}
