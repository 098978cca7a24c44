import { execFile, fork } from "node:child_process";
import { randomInt } from "node:crypto";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

export const here = (path) => fileURLToPath(new URL(path, import.meta.url));

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/**
 * Runs each contender once a round, in random order, so that drift and a predecessor's garbage weigh
 * on all alike. The first tenth of the rounds only warms up. BENCH_SMOKE=1 runs one round.
 */
export async function interleave(contenders, rounds) {
  const names = Object.keys(contenders);
  const counted = process.env.BENCH_SMOKE ? 1 : rounds;
  const results = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = -Math.ceil(counted / 10); round < counted; round++) {
    for (const waiting = [...names]; waiting.length > 0; ) {
      const [name] = waiting.splice(randomInt(waiting.length), 1);
      const value = await contenders[name]();
      if (round >= 0) results[name].push(value);
    }
  }
  return results;
}

export function mapValues(object, change) {
  return Object.fromEntries(Object.entries(object).map(([name, value]) => [name, change(value)]));
}

/** The median of each round's own ratio. */
export function ratio(values, baseline) {
  return median(values.map((value, round) => value / baseline[round]));
}

/** Milliseconds for one call, of `count` in a row. */
export async function timeCalls(call, count) {
  const start = performance.now();
  for (let done = 0; done < count; done++) await call();
  return (performance.now() - start) / count;
}

export async function runNode(args, env = {}, node = process.execPath) {
  const options = { cwd: here("."), env: { PATH: process.env.PATH, ...env } };
  return (await promisify(execFile)(node, args, options)).stdout;
}

/** The server has its own process, so that its work is not counted as a client's. */
export async function withServer(use) {
  const server = fork(here("server.mjs"));
  const [origin] = await once(server, "message");
  return use(origin).finally(() => server.kill());
}

export async function withFolder(use) {
  const folder = mkdtempSync(join(tmpdir(), "native-oauth-bench-"));
  return use(folder).finally(() => rmSync(folder, { recursive: true }));
}

/** Gives `use` the addresses of secure-server.mjs, a folder, and the variable that trusts the server. */
export function withSecureServer(use) {
  return withFolder(async (folder) => {
    const request = `req -x509 -nodes -days 2 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -keyout key.pem
      -out cert.pem -subj /CN=api.test -addext subjectAltName=DNS:api.test,IP:127.0.0.1`;
    await promisify(execFile)("openssl", request.split(/\s+/), { cwd: folder });
    const server = fork(here("secure-server.mjs"), [folder]);
    const [addresses] = await once(server, "message");
    const trust = { NODE_EXTRA_CA_CERTS: join(folder, "cert.pem") };
    return use({ ...addresses, folder, trust }).finally(() => server.kill());
  });
}
