import { isObject, type JsonObject } from "../../base/json.js";
import { boundedRequest, type NetworkOptions, type Reply } from "../../driver/bounded-request.js";
import { missingEndpoint, type Provider } from "../../protocol/provider.js";
import { invalidResponse } from "../../protocol/provider-errors.js";

const DEFAULT_LIFETIME_MS = 600_000;
/** Anyone can present a token with an unknown key id; that must not become a request each. */
const REFETCH_INTERVAL_MS = 30_000;

interface KeyCache {
  keys: JsonObject[];
  freshUntil: number;
  refetchedAt: number;
  download?: Promise<void>;
}

const caches = /* @__PURE__ */ new WeakMap<Provider, KeyCache>();

/** RFC 9111 §4.2. */
function cacheLifetimeMs({ headers }: Reply): number {
  const control = headers.get("cache-control") ?? "";
  if (/no-store|no-cache/i.test(control)) return 0;
  const maxAge = /(?:^|[\s,])max-age=(\d+)/i.exec(control)?.[1];
  if (maxAge === undefined) return DEFAULT_LIFETIME_MS;
  return (Number(maxAge) - Math.max(0, Number(headers.get("age")) || 0)) * 1000;
}

async function download(network: NetworkOptions, url: string, cache: KeyCache): Promise<void> {
  const requestedAt = network.clock.now();
  const reply = await boundedRequest(network, url, { headers: { accept: "application/json" } });
  const keys = reply.body?.keys;
  if (reply.status !== 200 || !Array.isArray(keys)) {
    throw invalidResponse(
      `is HTTP ${reply.status} with no signing keys`,
      "Try again later. If it keeps happening, check the provider's jwksUri.",
    );
  }
  cache.keys = keys.filter(isObject);
  cache.freshUntil = requestedAt + cacheLifetimeMs(reply);
}

/** The provider's published keys that `matches` accepts. They are cached per provider object. */
export async function findSigningKeys(
  network: NetworkOptions & { provider: Provider },
  matches: (key: JsonObject) => boolean,
): Promise<JsonObject[]> {
  const { provider, clock } = network;
  if (!provider.jwksUri) throw missingEndpoint("jwksUri");
  const cache = caches.get(provider) ?? { keys: [], freshUntil: -Infinity, refetchedAt: -Infinity };
  caches.set(provider, cache);

  const now = clock.now();
  if (now < cache.freshUntil) {
    if (cache.keys.some(matches)) return cache.keys.filter(matches);
    if (!cache.download && now - cache.refetchedAt < REFETCH_INTERVAL_MS) return [];
    cache.refetchedAt = now;
  }
  cache.download ??= download(network, provider.jwksUri, cache).finally(() => {
    cache.download = undefined;
  });
  await cache.download;
  return cache.keys.filter(matches);
}
