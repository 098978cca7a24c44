// A Deno that may read only what a working keychain needs must still learn that it has none.
import { expect, onTestFinished, test } from "vitest";
import { describeWith, program } from "../support/requirements.js";
import { deno } from "../support/runtimes.js";
import { startSession } from "../support/store/bus.js";
import { runSteps, temporaryFolder } from "../support/store/children.js";

const FLAGS = [
  ...["--allow-read", "--deny-read=/.flatpak-info", "--allow-write", "--allow-sys"],
  ...["--allow-net", "--allow-run", "--allow-env=DBUS_SESSION_BUS_ADDRESS,XDG_RUNTIME_DIR"],
];

describeWith([deno, program("dbus-daemon", "dbus")], "Deno with few permissions", () => {
  async function expectNoKeychain(env: Record<string, string>, reason: string): Promise<void> {
    const runtime = { ...deno, args: ["run", "--no-lock", "--no-prompt", ...FLAGS] };
    const app = { appName: "app", directory: temporaryFolder() };
    expect(await runSteps(app, [["prepare"]], { runtime, env })).toMatchObject([
      { code: "keychain_unavailable", message: expect.stringContaining(reason) },
    ]);
  }

  test("is told that there is no bus", () => expectNoKeychain({}, "no session bus"));

  test("is told that the bus has no Secret Service", async () => {
    const session = await startSession();
    onTestFinished(session.stop);
    await expectNoKeychain(session.env, "no Secret Service");
  });
});
