import type { Transport } from "@native-oauth/core";
import {
  type Awaitable,
  assertEqual,
  type ConformanceCheck,
  latch,
  rejection,
  suite,
} from "./check.js";

type Handler = (request: Request) => Promise<Response>;

/** What `transportConformance` needs. */
export interface TransportHarness {
  transport: Transport;
  /** Starts a server on a new origin, as `Deno.serve` does. The suite closes it. */
  serve(handler: Handler): Awaitable<{ origin: string; close(): unknown }>;
  /** Cuts the open connections of that server, which goes on listening. */
  cut?(origin: string): unknown;
}

type Serve = (handler: Handler) => Promise<string>;

const AUTHORIZED = { headers: { authorization: "Bearer token" } };

/** The contract of `Transport`. */
export function transportConformance(harness: TransportHarness): ConformanceCheck[] {
  const { transport } = harness;
  const rule = (verify: (serve: Serve) => Promise<void>) => async (): Promise<void> => {
    const servers: { close(): unknown }[] = [];
    try {
      await verify(async (handler) => {
        const server = await harness.serve(handler);
        servers.push(server);
        return server.origin;
      });
    } finally {
      await Promise.all(servers.map((server) => server.close()));
    }
  };

  return suite("transport", {
    "sends the method, address, headers and body unchanged": rule(async (serve) => {
      const url = `${await serve(echo)}/token?a=%2F+b`;
      const response = await transport(url, { ...AUTHORIZED, method: "POST", body: "c=%26&d=é" });
      const sent = ["POST", "/token?a=%2F+b", "Bearer token", "c=%26&d=é"];
      assertEqual(await echoed(response), sent, "The request");
    }),
    "sends a Request, with init taking precedence": rule(async (serve) => {
      const init = { method: "PUT", body: "data", headers: { authorization: "old" } };
      const response = await transport(new Request(await serve(echo), init), AUTHORIZED);
      assertEqual(await echoed(response), ["PUT", "/", "Bearer token", "data"], "The request");
    }),
    "takes headers in each of their forms": rule(async (serve) => {
      const origin = await serve(echo);
      const pairs: [string, string][] = [["authorization", "Bearer token"]];
      const forms: Record<string, Parameters<Transport>> = {
        "a Headers object": [origin, { headers: new Headers(pairs) }],
        "a list of pairs": [origin, { headers: pairs }],
        "a Request": [new Request(origin, AUTHORIZED), {}],
      };
      for (const [form, request] of Object.entries(forms)) {
        const seen = await echoed(await transport(...request));
        assertEqual(seen, ["GET", "/", "Bearer token", ""], `The request with ${form}`);
      }
    }),
    "sends bytes that are not text": rule(async (serve) => {
      const origin = await serve(
        async (request) => new Response(new Uint8Array(await request.arrayBuffer()).join()),
      );
      const body = new Uint8Array([0, 128, 255, 13, 10]);
      const response = await transport(origin, { method: "POST", body });
      assertEqual(await response.text(), body.join(), "The bytes that arrived");
    }),
    "resolves for a reply that has no body": rule(async (serve) => {
      const origin = await serve(async () => new Response(null, { status: 204 }));
      const response = await transport(origin, { method: "DELETE" });
      assertEqual([response.status, await response.text()], [204, ""], "The response");
    }),
    "never repeats a POST, which may spend a refresh token": rule(async (serve) => {
      let requests = 0;
      const origin = await serve(async () => new Response(`${++requests}`, { status: 503 }));
      await (await transport(origin, { method: "POST", body: "a=b" })).text();
      assertEqual(requests, 1, "Requests");
    }),
    "never repeats a POST that it rejects": rule(async (serve) => {
      let requests = 0;
      const target = await serve(echo);
      const origin = await serve((request) => {
        requests++;
        return redirectTo(target)(request);
      });
      // The one failure after sending that every `serve` can bring about.
      const request = transport(origin, { method: "POST", body: "a=b", redirect: "error" });
      await rejection(request, 'A redirect under "error"');
      assertEqual(requests, 1, "Requests");
    }),
    "never repeats a POST after a cut connection":
      harness.cut &&
      rule(async (serve) => {
        let requests = 0;
        const finished = latch();
        const origin: string = await serve(async () => {
          if (++requests === 1) {
            await harness.cut?.(origin);
            await finished.opened;
          }
          return new Response();
        });
        const request = transport(origin, { method: "POST", body: "a=b" });
        await Promise.allSettled([request]).finally(finished.open);
        assertEqual(requests, 1, "Requests");
        await rejection(request, "The request");
      }),
    "decodes a reply as UTF-8, though it names no charset": rule(async (serve) => {
      const text = JSON.stringify({ name: "Zoë 日本語🔑" });
      const headers = { "content-type": "application/json" };
      const origin = await serve(async () => new Response(text, { headers }));
      assertEqual(await (await transport(origin, {})).text(), text, "The text");
    }),
    "resolves for error statuses, with their headers and body": rule(async (serve) => {
      for (const status of [400, 401, 429, 503]) {
        const headers = { "retry-after": "7" };
        const origin = await serve(async () => new Response("why", { status, headers }));
        const response = await transport(origin, {});
        const got = [response.status, response.headers.get("retry-after"), await response.text()];
        assertEqual(got, [status, "7", "why"], "The response");
      }
    }),
    "follows no redirect when told not to": rule(async (serve) => {
      let followed = 0;
      const target = await serve(async () => new Response(`${++followed}`));
      const origin = await serve(redirectTo(target));
      await (await transport(origin, { redirect: "manual" })).text();
      await rejection(transport(origin, { redirect: "error" }), 'A redirect under "error"');
      assertEqual(followed, 0, "Requests to the redirect's target");
    }),
    "follows a redirect by default, with Authorization on the same origin": rule(async (serve) => {
      const origin = await serve((request) =>
        request.url.endsWith("/moved") ? echo(request) : redirectTo("/moved")(request),
      );
      const response = await transport(origin, AUTHORIZED);
      assertEqual(response.status, 200, "The status");
      assertEqual(await echoed(response), ["GET", "/moved", "Bearer token", ""], "The request");
    }),
    "drops Authorization on a redirect to another origin": rule(async (serve) => {
      const origin = await serve(redirectTo(await serve(echo)));
      const response = await transport(origin, { ...AUTHORIZED, redirect: "follow" });
      assertEqual(await echoed(response), ["GET", "/", null, ""], "The redirected request");
    }),
    "rejects when the signal is already aborted": rule(async (serve) => {
      const controller = new AbortController();
      controller.abort();
      await rejection(transport(await serve(echo), { signal: controller.signal }), "The request");
    }),
    "rejects when aborted while the server is silent": rule(async (serve) => {
      const controller = new AbortController();
      const finished = latch();
      const origin = await serve(async () => {
        controller.abort();
        await finished.opened;
        return new Response();
      });
      const request = transport(origin, { signal: controller.signal });
      await rejection(request, "The request").finally(finished.open);
    }),
  });
}

async function echo(request: Request): Promise<Response> {
  const { pathname, search } = new URL(request.url);
  const authorization = request.headers.get("authorization");
  const seen = [request.method, pathname + search, authorization, await request.text()];
  return new Response(JSON.stringify(seen));
}

/** By `text`, as a reply need not have `json`. */
async function echoed(response: Response): Promise<unknown> {
  return JSON.parse(await response.text());
}

function redirectTo(location: string): Handler {
  return async () => new Response(null, { status: 307, headers: { location } });
}
