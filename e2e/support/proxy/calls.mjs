// Refreshes at the token endpoint in the first argument, then calls each further URL.
import { inspect } from "node:util";
import { createDesktopClient, importGrant } from "@native-oauth/desktop";
import { memoryStore } from "@native-oauth/testing/ports";

const [tokenEndpoint, ...urls] = process.argv.slice(2);
const client = await createDesktopClient({
  appName: "proxy-test",
  clientId: "client",
  provider: { authorizationEndpoint: "https://provider.test/authorize", tokenEndpoint },
  store: memoryStore(),
  requestTimeoutMs: Number(process.env.REQUEST_TIMEOUT_MS) || undefined,
});
const session = await importGrant(client, { refreshToken: "refresh" });

function upload() {
  const chunks = ["streamed ", "body"].map((chunk) => new TextEncoder().encode(chunk));
  const pull = (stream) => (chunks.length > 0 ? stream.enqueue(chunks.shift()) : stream.close());
  return { method: "POST", body: new ReadableStream({ pull }), duplex: "half" };
}

console.error("Sending.");
try {
  const replies = [];
  for (const url of urls) {
    const response = await session.fetch(url, url.endsWith("/upload") ? upload() : {});
    replies.push(await response.json());
  }
  console.log(JSON.stringify({ replies }));
} catch (error) {
  const { code, message, hint } = error;
  console.log(JSON.stringify({ code, message, hint, whole: inspect(error, { depth: 9 }) }));
}
