// Calls https://mocked.test through the mock in the first argument, and then any further address.
import { desktopTransport } from "@native-oauth/desktop";

const [kind, unmocked] = process.argv.slice(2);
const undici = () => import(process.env.UNDICI ?? "undici");
const ORIGIN = "https://mocked.test";

async function mockAgent() {
  const agent = new (await undici()).MockAgent();
  agent.disableNetConnect();
  agent.get(ORIGIN).intercept({ path: "/", method: "POST" }).reply(200, "mocked");
  return agent;
}

/** Each may give options for the request. */
const MOCKS = {
  async stub() {
    const real = fetch;
    globalThis.fetch = async (url, init) =>
      url === ORIGIN ? new Response("mocked") : real(url, init);
  },
  async nock() {
    (await import("nock")).default(ORIGIN).post("/", "ab").reply(200, "mocked");
  },
  async msw() {
    const [{ http }, { setupServer }] = [await import("msw"), await import("msw/node")];
    const reply = async ({ request }) =>
      new Response((await request.text()) === "ab" ? "mocked" : "");
    setupServer(http.post(ORIGIN, reply)).listen({ onUnhandledRequest: "bypass" });
  },
  dispatcher: async () => ({ dispatcher: await mockAgent() }),
  "global dispatcher": async () => (await undici()).setGlobalDispatcher(await mockAgent()),
  "undici, only imported": async () => void (await undici()),
};

const options = await MOCKS[kind]();
const transport = desktopTransport();
const post = async (url, more) => {
  const body = ReadableStream.from(["a", "b"].map((text) => Buffer.from(text)));
  return transport(url, { method: "POST", body, duplex: "half", ...more });
};
const mocked = kind.includes("only imported")
  ? undefined
  : await (await post(ORIGIN, options)).text();
const real = unmocked && (await (await post(unmocked)).json()).body;
console.log(JSON.stringify({ mocked, real }));
