import { here, runNode, withSecureServer } from "./support.mjs";

export function behindProxy() {
  return withSecureServer(async ({ proxy, trust }) => {
    const run = async (...args) =>
      JSON.parse(
        await runNode([here("proxy-client.mjs"), ...args], { ...trust, HTTPS_PROXY: proxy }),
      );
    return {
      ...(await run("times")),
      "(peak memory of a 512 MiB upload, MiB)": await run("upload", "ours"),
      "(the same with ProxyAgent)": await run("upload", "peer"),
    };
  });
}
