import type { ChildProcess } from "node:child_process";
import { type BrowserLauncher, OAuthError, type RedirectSink } from "@native-oauth/core";
import { hasDisplay, instructionsFor } from "./instructions.js";
import { startBrowser } from "./launch.js";
import { environment, errorCode, tell } from "./system.js";

/** The options of `systemBrowser`. */
export interface SystemBrowserOptions {
  /** `false` only shows the URL, as a `--no-browser` flag would. */
  launch?: boolean | undefined;
  /** Shows the URL and the English lines that go before it. By default both go to stderr. */
  show?: ((url: string, instructions: string) => void) | undefined;
}

/**
 * Shows the authorization URL and opens it in the user's own browser, as
 * https://www.rfc-editor.org/rfc/rfc8252#section-8.12 demands. The BROWSER variable names another
 * program, which gets the URL as its one argument; `BROWSER=none` opens nothing.
 */
export function systemBrowser(options: SystemBrowserOptions = {}): BrowserLauncher {
  const { launch = true, show = showOnStderr } = options;
  return {
    async open(authorizationUrl: string, sink: RedirectSink): Promise<void> {
      const url = plainWebAddress(authorizationUrl);
      const program = environment("BROWSER");
      const launching = launch && (program === undefined ? hasDisplay() : program !== "none");
      show(url, await instructionsFor(url, sink, launching));
      if (!launching) return;

      const problem = await startBrowser(url, program).then(
        (child) => problemOf(child, sink.signal),
        (error: unknown) => `could not start (${errorCode(error)})`,
      );
      if (problem !== undefined) throw browserFailed(program, problem);
    },
  };
}

function showOnStderr(url: string, instructions: string): void {
  tell(`${instructions}\n\n${url}\n`);
}

/** A system's launcher opens files and programs too, and a terminal obeys control characters. */
function plainWebAddress(url: string): string {
  if (/^https?:\/\//i.test(url)) return url.replace(/[^!-~]+/g, encodeURIComponent);
  throw new OAuthError(
    "browser_failed",
    "The authorization URL is not a web address, so it was not opened.",
    "Check the provider's authorization endpoint: it must start with https://.",
  );
}

/** A launcher may be the browser itself and never exit, so the end of the sign-in ends the wait. */
async function problemOf(child: ChildProcess, signal: AbortSignal): Promise<string | undefined> {
  if (child.exitCode === null && child.signalCode === null && !signal.aborted) {
    await new Promise((resolve) => {
      child.once("exit", resolve);
      signal.addEventListener("abort", resolve, { once: true });
    });
  }
  if (child.signalCode) return `was ended by ${child.signalCode}`;
  return child.exitCode ? `exited with code ${child.exitCode}` : undefined;
}

/** It has no `cause`, because the error of a spawn lists its arguments, and so the whole URL. */
function browserFailed(program: string | undefined, problem: string): OAuthError {
  const [launcher, fix] =
    program === undefined
      ? ["The system's browser launcher", "set a default browser, or name one in BROWSER"]
      : [`The program in BROWSER, "${program}",`, "set BROWSER to one program, with no arguments"];
  const hint = `Open the sign-in address by hand. For next time, ${fix}.`;
  return new OAuthError("browser_failed", `${launcher} ${problem}.`, hint);
}
