import { base64url, utf8 } from "../../base/encoding.js";
import { invalidArgument } from "../../base/errors.js";
import { hostOf, portFailure } from "../../base/foreign-errors.js";
import { requireGlobals } from "../../base/globals.js";
import { isObject, type JsonObject, parseJson } from "../../base/json.js";
import { bestEffort } from "../../driver/abort-and-timeout.js";
import { readText } from "../../driver/bounded-request.js";
import type { Dpop } from "../../driver/client-options.js";
import { randomToken, sha256Base64url } from "../../driver/secrets.js";
import type { DpopKey, DpopSigner } from "../../ports.js";
import { headersOf, isReplayable, methodOf, urlOf } from "../../protocol/api-request.js";

/** A `Date` header has whole seconds, and takes a moment to arrive. */
const DATE_PRECISION_MS = 2000;

/** RFC 9449 §4.2. */
async function signProof(signer: DpopSigner, key: DpopKey, claims: JsonObject): Promise<string> {
  // Named one by one, so that a signer's slip cannot publish the private half.
  const { kty, crv, x, y } = key.publicJwk;
  const header = { typ: "dpop+jwt", alg: "ES256", jwk: { kty, crv, x, y } };
  const signed = [header, claims].map((part) => base64url(utf8(JSON.stringify(part)))).join(".");
  try {
    return `${signed}.${base64url(await signer.sign(key, utf8(signed)))}`;
  } catch (thrown) {
    throw portFailure("adapter_failed", thrown, [key.handle]);
  }
}

/** An API says why in a header (RFC 9449 §7.1); the token endpoint in its body (§5), so it is read. */
async function readRefusal(
  response: Response,
  fromApi: boolean,
): Promise<{ error: unknown; response: Response }> {
  const { status, headers } = response;
  if (fromApi || status !== 400) {
    const challenge = (status === 401 && headers.get("www-authenticate")) || "";
    return { error: /use_dpop_nonce|invalid_dpop_proof/.exec(challenge)?.[0], response };
  }
  requireGlobals("Response");
  const text = await readText(response);
  const body = parseJson(text);
  return {
    error: isObject(body) ? body.error : undefined,
    response: new Response(text, { status, headers }),
  };
}

/** How far the server's clock is ahead of `now`, by its `Date`. NaN if it does not say. */
function clockOffsetMs({ headers, redirected }: Response, now: number): number {
  // biome-ignore lint/style/noRestrictedGlobals: parsing a date reads no clock
  return redirected ? Number.NaN : Date.parse(headers.get("date") ?? "") - now;
}

/**
 * A client's `dpop` option: each new grant is bound to a key of its own (RFC 9449), so a stolen
 * token is of no use without it.
 */
export function dpop(signer: DpopSigner): Dpop {
  if (!signer?.sign || !signer.createKey) {
    throw invalidArgument("DPoP signer", "webCryptoSigner(crypto), or your own");
  }
  const nonces = new Map<string, string>();
  const clockOffsets = new Map<string, number>();
  return {
    createKey: () => signer.createKey(),
    transport:
      ({ provider, transport, crypto, clock }, key, { code, accessToken }) =>
      async (input, init) => {
        requireGlobals("Request");
        // The proof must name the request as it goes out, which is after the runtime has tidied it.
        const method = methodOf(input, init);
        const { url, method: htm } = new Request(urlOf(input), { method });
        const fromApi = accessToken !== undefined;
        // RFC 9449 §9: an API's nonces and the provider's are apart, even on one host.
        const server = `${fromApi} ${hostOf(url)}`;

        const send = async (offsetMs: number): Promise<Response> => {
          const proof = await signProof(signer, key, {
            jti:
              code && provider.dialect?.dpopBindsCode
                ? await sha256Base64url(crypto, code)
                : randomToken(crypto),
            htm,
            htu: url.replace(/[?#].*/s, ""),
            iat: Math.floor((clock.now() + offsetMs) / 1000),
            ath: accessToken && (await sha256Base64url(crypto, accessToken)),
            nonce: nonces.get(server),
          });
          const headers = headersOf(input, init);
          headers.set("dpop", proof);
          const response = await transport(input, { ...init, headers });
          const nonce = response.headers.get("dpop-nonce");
          // After a redirect, it may be another server's.
          if (nonce && !response.redirected) nonces.set(server, nonce);
          return response;
        };

        // A request is sent again at most twice: once for a nonce, and once for the time.
        let sentNonce = false;
        let mistimed: Response | undefined;
        for (;;) {
          const offsetMs = clockOffsets.get(server) ?? 0;
          const { error, response } = await readRefusal(await send(offsetMs), fromApi);
          const theirOffsetMs = clockOffsetMs(response, clock.now());
          if (error === "use_dpop_nonce" && !sentNonce && response.headers.has("dpop-nonce")) {
            sentNonce = true;
          } else if (
            error === "invalid_dpop_proof" &&
            !mistimed &&
            Math.abs(theirOffsetMs - offsetMs) > DATE_PRECISION_MS
          ) {
            mistimed = response;
            clockOffsets.set(server, theirOffsetMs);
          } else {
            // If the first try used up the code, the clock is the cause that the user must hear of.
            return (code && error === "invalid_grant" && mistimed) || response;
          }
          if (!isReplayable(input, init, response)) return response;
          if (fromApi) void bestEffort(() => response.body?.cancel());
        }
      },
  };
}
