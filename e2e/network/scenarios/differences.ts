// Every scenario in which a route may differ from the runtime's own fetch, and why.
import { expect } from "vitest";

export interface Difference {
  scenario: string;
  applies(runtime: string, route: { name: string; scheme: string }): boolean;
  /** Turns the runtime's outcome into ours. */
  ours(outcome: {
    value: { headers: string[][]; got: { headers: Record<string, string> } };
  }): unknown;
  reason: string;
}

const keptLength = {
  applies: (runtime, { name }) => runtime === "Deno" && name !== "no proxy",
  reason: "Deno's fetch drops the Content-Length of a stream. We send it, and hold the body to it.",
};

export const DIFFERENCES: Difference[] = [
  {
    ...keptLength,
    scenario: "sends a stream of 3 bytes with the length 3",
    ours({ value }) {
      const { "transfer-encoding": _chunked, ...headers } = value.got.headers;
      const got = { ...value.got, headers: { ...headers, "content-length": "3" } };
      return { value: { ...value, got } };
    },
  },
  ...[2, 4].map((length) => ({
    ...keptLength,
    scenario: `sends a stream of 3 bytes with the length ${length}`,
    ours: () => ({ error: expect.stringMatching(/^TypeError/) }),
  })),
  {
    scenario: "reads a HEAD",
    applies: (runtime, { name }) => runtime.startsWith("Node") && name !== "no proxy",
    ours: ({ value }) => {
      const kept = [
        ["connection", "keep-alive"],
        ["content-encoding", "gzip"],
      ];
      return { value: { ...value, headers: kept } };
    },
    reason: "Node's fetch asks the server to close the connection after a HEAD, and we keep it.",
  },
  {
    scenario: "redirect: error meets a 308 with no Location",
    applies: (_runtime, { name }) => name === "globalFetch: false",
    ours: () => ({ value: expect.objectContaining({ status: 308, text: "reply" }) }),
    reason: "With this option it is returned, as it answers each chunk of a resumable upload.",
  },
  {
    scenario: "redirect: error meets a 302",
    applies: (_runtime, { name }) => name === "globalFetch: false",
    ours: () => ({ error: "TypeError: unexpected redirect" }),
    reason: "For the sake of that 308, we tell a redirect from it ourselves, in our own words.",
  },
  {
    scenario: "reads a reply with no length",
    applies: (runtime, { name, scheme }) =>
      runtime === "Bun" && scheme === "http" && name !== "NO_PROXY",
    ours: ({ value }) => ({
      value: { ...value, headers: [...value.headers, ["transfer-encoding", "chunked"]] },
    }),
    reason: "Bun's relay passes plain http on through node:http, which frames the reply.",
  },
];
