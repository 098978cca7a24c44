import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

export interface Desktop {
  /** Spread it into a child's environment. */
  env: Record<string, string>;
  /** How many times the default browser was started. */
  visits(): number;
}

/** A Linux desktop whose default browser, which the real xdg-open starts, only loads the page. */
export function desktopIn(folder: string): Desktop {
  const [browser, log] = [join(folder, "browser.mjs"), join(folder, "visits")];
  mkdirSync(join(folder, "applications"), { recursive: true });
  // It never fails, because xdg-open would then try the machine's real browsers.
  const script = `#!${process.execPath}
import { appendFileSync } from "node:fs";
appendFileSync(${JSON.stringify(log)}, ".");
await fetch(process.argv[2]).then((page) => page.text(), console.error);`;
  writeFileSync(browser, script, { mode: 0o700 });
  writeFileSync(
    join(folder, "applications/browser.desktop"),
    `[Desktop Entry]\nType=Application\nName=Browser\nExec=${browser} %u\n`,
  );
  writeFileSync(
    join(folder, "mimeapps.list"),
    "[Default Applications]\nx-scheme-handler/http=browser.desktop\n",
  );
  return {
    env: {
      PATH: "/usr/bin:/bin",
      HOME: folder,
      DISPLAY: ":none",
      XDG_CONFIG_HOME: folder,
      XDG_DATA_HOME: folder,
    },
    visits: () => (existsSync(log) ? readFileSync(log).length : 0),
  };
}
