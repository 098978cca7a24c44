// The way between a process and the provider, on which things get late or lost.
import type { Transport } from "@native-oauth/core";
import type { Answer, AuthorizationServer } from "./provider.js";
import { SECOND } from "./scheduler.js";
import type { Call, Exchange, Process, Token, World } from "./world.js";

/** A call's id follows it. */
export const API_URL = "https://api.example/";

const LATENCIES = [0, 2, 10, 20, 40, 100];
/** There and back, these straddle the 30 s that a client waits. */
const SLOW_LATENCIES = [300, 5 * SECOND, 15 * SECOND, 40 * SECOND];
const NO_HEADERS = new Headers();

/** As much of a `Response` as React Native has. A real one would take most of a run's time. */
export function respond({ status, body }: Answer): Response {
  const text = async (): Promise<string> => (body ? JSON.stringify(body) : "");
  return { status, headers: NO_HEADERS, body: null, redirected: false, text } as Response;
}

export function transportFor(
  world: World,
  server: AuthorizationServer,
  process: Process,
): Transport {
  const { scheduler, random } = world;
  const latency = (): number =>
    random.pick(world.suffers("the network is slow") ? SLOW_LATENCIES : LATENCIES);

  async function callApi(call: Call, init: RequestInit): Promise<Response> {
    const text = new Headers(init.headers).get("authorization")?.replace("Bearer ", "");
    const token = world.tokens.get(text ?? "") as Token;
    world.tell(`  ${process.name} sends ${text} to the API`);
    world.emit({ type: "token handed out", call, token });
    await scheduler.sleep(latency());
    const status = server.accepts(token) ? 200 : 401;
    await scheduler.sleep(latency(), process);
    return respond({ status });
  }

  /** The connection breaks, or falls silent for longer than anyone waits. */
  async function lose(exchange: Exchange, what: string): Promise<never> {
    exchange.reply = "lost";
    world.tell(`  ${process.name}'s ${what} is lost`);
    await scheduler.sleep(random.pick([latency(), 60 * SECOND]), process);
    throw new TypeError("fetch failed");
  }

  function answerTo(exchange: Exchange, form: URLSearchParams): Answer {
    if (world.suffers("the provider answers 503")) return { status: 503 };
    if (!world.suffers("the provider answers an empty 400")) return server.answer(exchange, form);
    if (exchange.token) exchange.token.signIn.doubted = true;
    return { status: 400 };
  }

  async function callProvider({ body, signal }: RequestInit): Promise<Response> {
    const form = new URLSearchParams(String(body));
    const kind = form.has("code") ? "code" : form.has("refresh_token") ? "refresh" : "revoke";
    const secret = form.get("code") ?? form.get("refresh_token") ?? form.get("token") ?? "";
    const exchange: Exchange = {
      process,
      kind,
      token: world.tokens.get(secret),
      sent: scheduler.moment(),
      holds: [...process.holds],
      signal,
      reply: "under way",
    };
    world.tell(`  ${process.name} sends ${secret}${kind === "revoke" ? " to be revoked" : ""}`);
    world.emit({ type: "request sent", exchange });

    // A request that has left arrives, whatever becomes of its sender.
    await scheduler.sleep(latency());
    if (world.suffers("requests are lost")) return lose(exchange, "request");
    const answer = answerTo(exchange, form);
    await scheduler.sleep(latency(), process);
    if (world.suffers("replies are lost")) return lose(exchange, "reply");
    if (signal?.aborted) throw signal.reason;

    const { access_token, refresh_token, suberror, error } = answer.body ?? {};
    const gist = [answer.status, access_token, refresh_token, suberror ?? error].filter(Boolean);
    world.tell(`  ${process.name} gets ${gist.join(" ")}`);
    exchange.reply = "delivered";
    world.emit({ type: "reply delivered", exchange, status: answer.status });
    return respond(answer);
  }

  return (input, init) => {
    const url = String(input);
    if (!url.startsWith(API_URL)) return callProvider(init);
    return callApi(world.calls[Number(url.slice(API_URL.length))] as Call, init);
  };
}
