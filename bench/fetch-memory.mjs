// The peak memory of `native-oauth fetch` for bodies of several sizes: node bench/fetch-memory.mjs
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { createGzip } from "node:zlib";

const BIN = fileURLToPath(new URL("../apps/cli/dist/bin.js", import.meta.url));
const MIB = 2 ** 20;
const READER_DELAY_MS = 3000;

const server = createServer(async (request, response) => {
  await once(request.resume(), "end");
  const [, size, encoding] = request.url.split("/");
  if (size === "token") {
    return response.end('{"access_token":"a","token_type":"Bearer","expires_in":3600}');
  }
  const body = Readable.from(Array(Number(size)).fill(Buffer.alloc(MIB)));
  if (encoding) response.setHeader("content-encoding", encoding);
  (encoding ? body.pipe(createGzip({ level: 1 })) : body).pipe(response);
});
await once(server.listen(0, "127.0.0.1"), "listening");
const origin = `http://127.0.0.1:${server.address().port}`;

const home = mkdtempSync(join(tmpdir(), "fetch-memory-"));
const files = {
  "peak.cjs": 'process.on("exit", () => console.error(process.resourceUsage().maxRSS));',
  "token.json": JSON.stringify({
    client_id: "a",
    refresh_token: "r",
    token_uri: `${origin}/token`,
  }),
  upload: "",
};
for (const [name, contents] of Object.entries(files)) writeFileSync(join(home, name), contents);
truncateSync(join(home, "upload"), 1024 * MIB);

async function peakMiB(...args) {
  const options = { cwd: home, env: { NATIVE_OAUTH_HOME: home } };
  const child = spawn(process.execPath, ["--require", "./peak.cjs", BIN, ...args], options);
  const [said, closed] = [text(child.stderr), once(child, "close")];
  await sleep(READER_DELAY_MS);
  child.stdout.resume();
  if ((await closed)[0] !== 0) throw new Error(await said);
  return Math.round(Number(await said) / 1024);
}

try {
  await peakMiB("import", "token.json", "--store", "file");
  for (const [name, path, ...flags] of [
    ["1 MiB reply", "1"],
    ["256 MiB reply", "256"],
    ["1 GiB reply", "1024"],
    ["1 GiB reply, gzipped", "1024/gzip"],
    ["1 GiB sent with -d @FILE", "0", "-d", "@upload"],
  ]) {
    console.log(`${name}: ${await peakMiB("fetch", `${origin}/${path}`, ...flags)} MiB`);
  }
} finally {
  server.close();
  rmSync(home, { recursive: true });
}
