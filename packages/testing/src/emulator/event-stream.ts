import { type CryptoKey, errors, exportPKCS8, generateKeyPair, jwtVerify } from "jose";
import { DEFAULT_PROJECT } from "./clients.js";
import {
  apiError,
  bearerToken,
  type Call,
  isLoopback,
  json,
  jsonObject,
  type Reply,
} from "./http.js";
import { ISSUER } from "./keys.js";
import type { EventStream } from "./pushes.js";
import { randomText } from "./secrets.js";
import type { State } from "./state.js";

const PUSH = "https://schemas.openid.net/secevent/risc/delivery-method/push";
const AUDIENCE = "https://risc.googleapis.com/google.identity.risc.v1beta.RiscManagementService";
const SERVICE_ACCOUNT = `risc@${DEFAULT_PROJECT}.iam.gserviceaccount.com`;
const LONGEST_BEARER_SECONDS = 3600;

/** Makes a key for the project's service account, and gives the text of its key file. */
export async function issueServiceAccountKey(state: State): Promise<string> {
  const { privateKey, publicKey } = await generateKeyPair("RS256", { extractable: true });
  const id = randomText("0123456789abcdef", 40);
  state.serviceAccountKeys.set(id, publicKey);
  return JSON.stringify({
    type: "service_account",
    project_id: DEFAULT_PROJECT,
    private_key_id: id,
    private_key: await exportPKCS8(privateKey),
    client_email: SERVICE_ACCOUNT,
    token_uri: "https://oauth2.googleapis.com/token",
  });
}

/** The discovery document of Cross-Account Protection. */
export function riscDiscovery(_state: State, { url: { origin } }: Call): Reply {
  const jwks_uri = `${origin}/oauth2/v3/certs`;
  return json({ issuer: ISSUER, jwks_uri, delivery_methods_supported: [PUSH] });
}

/** `GET stream`. */
export async function readStream(state: State, call: Call): Promise<Reply> {
  return json(configuration(await ownStream(state, call)));
}

/** `POST stream:update`. Google demands https; the emulator demands this machine. */
export async function updateStream(state: State, call: Call): Promise<Reply> {
  await authenticate(state, call);
  const { delivery, events_requested: types } = jsonObject(call.text);
  const { delivery_method: method, url }: Record<string, unknown> = Object(delivery);
  if (method !== PUSH) throw apiError(400, `delivery.delivery_method must be ${PUSH}.`);
  if (typeof url !== "string" || !/^https?:/.test(url) || !URL.canParse(url)) {
    throw apiError(400, "delivery.url must be an http or https URL.");
  }
  if (!isLoopback(new URL(url))) throw apiError(403, "The emulator pushes to loopback only.");
  if (!Array.isArray(types) || types.some((type) => typeof type !== "string")) {
    throw apiError(400, "events_requested must be a list of event type URIs.");
  }
  state.stream = { url, types, status: state.stream?.status ?? "enabled" };
  return json(configuration(state.stream));
}

/** `GET stream/status`. */
export async function readStreamStatus(state: State, call: Call): Promise<Reply> {
  return json({ status: (await ownStream(state, call)).status });
}

/** `POST stream/status:update`. */
export async function updateStreamStatus(state: State, call: Call): Promise<Reply> {
  const stream = await ownStream(state, call);
  const { status } = jsonObject(call.text);
  if (status !== "enabled" && status !== "disabled") {
    throw apiError(403, "Unsupported status: use enabled or disabled.");
  }
  stream.status = status;
  return json({});
}

/** `POST stream:verify`. The event follows the reply, if the stream asks for its type. */
export async function verifyStream(state: State, call: Call): Promise<Reply> {
  await ownStream(state, call);
  const { state: echo } = jsonObject(call.text);
  if (typeof echo !== "string") throw apiError(400, "state must be a string.");
  state.transmitter.announce({ type: "verification", state: echo });
  return json({});
}

function configuration({ url, types }: EventStream): object {
  return { delivery: { delivery_method: PUSH, url }, events_requested: types };
}

async function ownStream(state: State, call: Call): Promise<EventStream> {
  await authenticate(state, call);
  if (!state.stream) throw apiError(404, "The project has no stream. Call stream:update first.");
  return state.stream;
}

async function authenticate(state: State, call: Call): Promise<void> {
  const keyOf = ({ kid = "" }: { kid?: string }): CryptoKey => {
    const key = state.serviceAccountKeys.get(kid);
    if (!key) throw new errors.JWKSNoMatchingKey("kid names no key that this emulator issued");
    return key;
  };
  const { payload } = await jwtVerify(bearerToken(call) ?? "", keyOf, {
    algorithms: ["RS256"],
    issuer: SERVICE_ACCOUNT,
    subject: SERVICE_ACCOUNT,
    audience: AUDIENCE,
    requiredClaims: ["iat", "exp"],
    currentDate: state.clock.date(),
  }).catch((error: Error) => {
    throw apiError(401, `Request had invalid authentication credentials: ${error.message}.`);
  });
  if (Number(payload.exp) - Number(payload.iat) > LONGEST_BEARER_SECONDS) {
    throw apiError(401, "The bearer token may last an hour at most.");
  }
}
