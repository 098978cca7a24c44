import type { BrowserLauncher } from "@native-oauth/core";
import {
  type Awaitable,
  assertEqual,
  type ConformanceCheck,
  pause,
  rejection,
  suite,
} from "./check.js";
import { AUTHORIZATION_URL, probeSink } from "./sink.js";

/** What `launcherConformance` needs. */
export interface LauncherHarness {
  /** A new launcher for each check. */
  create(): Awaitable<{
    launcher: BrowserLauncher;
    /** The URLs that the browser has been given so far. The suite asks until there is one. */
    opened(): Awaitable<readonly string[]>;
  }>;
  /** A launcher whose browser cannot start. Not for an auth sheet, which then ends the sign-in. */
  createFailing?(): Awaitable<BrowserLauncher>;
}

/** The contract of `BrowserLauncher`. */
export function launcherConformance(harness: LauncherHarness): ConformanceCheck[] {
  const opensUnchanged = (url: string) => async (): Promise<void> => {
    const subject = await harness.create();
    const sink = probeSink();
    const failures: unknown[] = [];
    subject.launcher.open(url, sink).catch((error: unknown) => failures.push(error));
    try {
      for (let tries = 0; tries < 500 && (await subject.opened()).length === 0; tries++) {
        if (failures.length > 0) throw failures[0];
        await pause();
      }
      await pause();
      // A URL parser escapes the apostrophe, which changes nothing for the provider.
      const opened = (await subject.opened()).map((each) => each.replaceAll("%27", "'"));
      assertEqual(opened, [url], "Opened URLs");
      assertEqual(failures.map(String), [], "Rejections of open, though the browser started");
    } finally {
      sink.end();
    }
  };

  const failsSoftly = async (): Promise<void> => {
    const launcher = await harness.createFailing?.();
    const failures: string[] = [];
    const sink = { ...probeSink(), fail: (error: Error) => void failures.push(error.message) };
    await rejection(Promise.resolve(launcher?.open(AUTHORIZATION_URL, sink)), "open");
    assertEqual(failures, [], "Calls of sink.fail");
  };

  return suite("launcher", {
    "opens the URL once, with its escapes intact": opensUnchanged(
      `${AUTHORIZATION_URL}&redirect_uri=http%3A%2F%2F127.0.0.1%3A1&scope=a+b%20c&data=%2525`,
    ),
    "lets no shell read the URL": opensUnchanged(
      `${AUTHORIZATION_URL}&a=$HOME&b=%25PATH%25&c=(x);y&d=*!~&e=$(echo)`,
    ),
    "opens a URL with apostrophes": opensUnchanged(`${AUTHORIZATION_URL}&login_hint=o'b'rien`),
    "opens a URL of 4 KB": opensUnchanged(`${AUTHORIZATION_URL}&scope=${"s".repeat(4000)}`),
    "rejects when the browser cannot start, and lets the sign-in go on":
      harness.createFailing && failsSoftly,
  });
}
