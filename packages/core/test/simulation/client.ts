// A real client, on simulated ports.
import { type Client, createClient, discover, type Provider } from "@native-oauth/core";
import { respond, transportFor } from "./network.js";
import {
  type AuthorizationServer,
  CLIENT_ID,
  ISSUER,
  SHARED_SCOPES,
  TOKEN_ENDPOINTS,
} from "./provider.js";
import type { Store } from "./store.js";
import type { Call, Process, World } from "./world.js";

const START = Date.UTC(2026, 0, 1);
const REDIRECT_URI = "http://127.0.0.1:8000/";
const TIMES_IN_BROWSER = [0, 5, 30, 150];

const HAND_WRITTEN: Provider = {
  issuer: ISSUER,
  authorizationEndpoint: `${ISSUER}/authorize`,
  tokenEndpoint: TOKEN_ENDPOINTS.old,
  revocationEndpoint: `${ISSUER}/revoke`,
};

const METADATA = {
  issuer: ISSUER,
  authorization_endpoint: HAND_WRITTEN.authorizationEndpoint,
  token_endpoint: TOKEN_ENDPOINTS.new,
  revocation_endpoint: HAND_WRITTEN.revocationEndpoint,
};

const DISCOVERED = await discover(ISSUER, {
  transport: async () => respond({ status: 200, body: METADATA }),
  clock: { now: () => START, after: () => () => {} },
});

function providerFor({ setting }: World, { endpoint }: Process): Provider {
  const tokenPerApi = { defaultApi: "api://files", sharedScopes: SHARED_SCOPES };
  return {
    ...(endpoint === "new" ? DISCOVERED : HAND_WRITTEN),
    dialect: {
      keepsRefreshToken: setting.rotation === "none",
      ...(setting.provider === "token per API" && { tokenPerApi }),
    },
  };
}

export function clientFor(
  world: World,
  server: AuthorizationServer,
  store: Store,
  process: Process,
): Client {
  const { scheduler, random } = world;
  return createClient({
    provider: providerFor(world, process),
    clientId: CLIENT_ID,
    store: store.portFor(process),
    transport: transportFor(world, server, process),
    clock: {
      now: () => START + scheduler.now + world.clockOffsetMs,
      after: (delayMs, callback) => scheduler.after(delayMs, callback, process),
    },
    crypto: {
      randomBytes: (length) => new Uint8Array(length).fill(random.below(256)),
      sha256: async () => new Uint8Array(32),
    },
    receiver: { listen: async () => ({ redirectUri: REDIRECT_URI, close: async () => {} }) },
    launcher: {
      async open(url, sink) {
        const query = new URLSearchParams(url.slice(url.indexOf("?")));
        const call = world.calls[Number(query.get("call"))] as Call;
        world.tell(`  ${process.name} opens the browser`);
        world.emit({ type: "browser opened", call });
        await scheduler.sleep(random.pick(TIMES_IN_BROWSER), process);
        const code = server.authorize(call, query);
        await sink.deliver(`${REDIRECT_URI}?code=${code}&state=${query.get("state")}`);
      },
    },
  });
}
