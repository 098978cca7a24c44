import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";

const sample = fileURLToPath(new URL("../../apps/samples/mcp/main.js", import.meta.url));
export const preload = new URL("loopback-only.mjs", import.meta.url).href;

/** Runs a Node script with its data in `home`, and plays the browser for each address it prints. */
export async function runWithBrowser(args, home, variables = {}, cwd = home) {
  const env = { HOME: home, NATIVE_OAUTH_HOME: home, BROWSER: "none", ...variables };
  const options = { cwd, env, stdio: ["ignore", "pipe", "pipe"], timeout: 240_000 };
  const child = spawn(process.execPath, ["--import", preload, ...args], options);
  let stderr = "";
  const pages = [];
  createInterface(child.stderr).on("line", (line) => {
    stderr += `${line}\n`;
    if (!/^http:\/\/(127\.0\.0\.1|localhost):\d+\//.test(line)) return;
    // An error page never redirects, and the script would wait for minutes.
    const visit = fetch(line).then(
      async (page) => (await page.text()) && !page.redirected && child.kill(),
    );
    pages.push(visit.catch(() => child.kill()));
  });
  const [stdout, [status]] = await Promise.all([text(child.stdout), once(child, "close")]);
  return { status, stdout, stderr, signIns: (await Promise.all(pages)).length };
}

export function runSample(args, home, variables) {
  return runWithBrowser([sample, "--file-store", ...args], home, variables);
}
