// KeePassXC and KWallet, each on a private bus and a virtual screen whose dialogs a test answers.
import { pbkdf2Sync, randomBytes } from "node:crypto";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { program, type Requirement } from "../requirements.js";
import { defaultCollection, type PrivateSession, startSession, until } from "./bus.js";

const needsScreen = [
  program("dbus-daemon", "dbus"),
  program("secret-tool", "libsecret-tools"),
  program("Xvfb", "xvfb"),
  program("xdotool", "xdotool"),
];
export const needsKeePassXC: Requirement[] = [...needsScreen, program("keepassxc", "keepassxc")];
export const needsKWallet: Requirement[] = [
  ...needsScreen,
  program("kwalletd5", "libkf5wallet-bin libqca-qt5-2-plugins"),
];

const PASSWORD = "test password";

export interface Dialog {
  press(...keys: string[]): Promise<void>;
  enterPassword(): Promise<void>;
}

export interface DesktopKeychain extends PrivateSession {
  daemonPid: number;
  lock(): Promise<void>;
  /** Waits for a dialog with this in its title. */
  dialog(title: string): Promise<Dialog>;
  isShowing(title: string): Promise<boolean>;
}

async function withScreen(session: PrivateSession) {
  const screen = session.start("Xvfb", ["-displayfd", "1", "-nolisten", "tcp", "-noreset"]);
  const [display] = await once(screen.stdout, "data");
  session.env.DISPLAY = `:${String(display).trim()}`;

  const xdotool = (...args: string[]) => session.run("xdotool", args);
  const windowOf = async (title: string) =>
    (await xdotool("search", "--onlyvisible", "--name", title).catch(() => "")).split("\n")[0];

  return {
    ...session,
    isShowing: async (title: string) => (await windowOf(title)) !== "",
    async dialog(title: string): Promise<Dialog> {
      const window = await until(`the dialog "${title}"`, () => windowOf(title));
      const act = async (...args: string[]) => {
        await xdotool("windowfocus", "--sync", window, ...args);
        await until(`"${title}" to close`, async () => (await windowOf(title)) !== window);
      };
      return {
        press: (...keys) => act("key", ...keys),
        async enterPassword() {
          await xdotool("windowfocus", "--sync", window, "type", PASSWORD);
          await act("key", "Return");
        },
      };
    },
    async stop() {
      // Killed outright, it would leave its socket in the system's temporary folder.
      if (screen.kill()) await once(screen, "exit");
      await session.stop();
    },
  };
}

function isLocked(session: PrivateSession, collection: string): Promise<boolean> {
  const property = ["string:org.freedesktop.Secret.Collection", "string:Locked"];
  return session
    .send("org.freedesktop.secrets", collection, "org.freedesktop.DBus.Properties.Get", ...property)
    .then((reply) => reply.includes("boolean true"));
}

export interface KeePassXC extends DesktopKeychain {
  /** Opens, or unlocks, the database of this name, which becomes the default collection. */
  open(name?: string): Promise<void>;
}

/** Both settings are true in a new KeePassXC. */
export async function startKeePassXC(settings: {
  ConfirmAccessItem: boolean;
  UnlockBeforeSearch: boolean;
}): Promise<KeePassXC> {
  const lines = Object.entries(settings).map(([name, value]) => `${name}=${value}`);
  const session = await withScreen(
    await startSession({
      "home/.config/keepassxc/keepassxc.ini": [
        ...["[General]", "SingleInstance=false", "UpdateCheckMessageShown=true"],
        ...["[GUI]", "CheckForUpdates=false"],
        ...["[FdoSecrets]", "Enabled=true", "ShowNotification=false", ...lines, ""],
      ].join("\n"),
    }),
  );
  const fileOf = (name: string) => join(session.root, `${name}.kdbx`);
  const callWindow = (method: string, ...args: string[]) => {
    const name = "org.keepassxc.KeePassXC.MainWindow";
    return session.send(name, "/keepassxc", `${name}.${method}`, ...args);
  };

  async function open(name = "personal"): Promise<void> {
    if (!existsSync(fileOf(name))) {
      const xml = session.write(`${name}.xml`, emptyDatabase(name));
      const args = ["import", "--set-password", "--decryption-time", "100", xml, fileOf(name)];
      await session.run("keepassxc-cli", args, `${PASSWORD}\n${PASSWORD}\n`);
    }
    const args = [`string:${fileOf(name)}`, `string:${PASSWORD}`];
    await until("KeePassXC", () => callWindow("openDatabase", ...args));
    await until(`the database ${name}`, async () => {
      const collection = await defaultCollection(session);
      return collection.endsWith(name) && !(await isLocked(session, collection));
    });
  }

  const daemon = session.start("keepassxc", []);
  await open().catch(async (error) => {
    await session.stop();
    throw error;
  });
  return {
    ...session,
    daemonPid: Number(daemon.pid),
    open,
    async lock() {
      await until("KeePassXC to lock", async () => {
        await callWindow("lockAllDatabases");
        return isLocked(session, await defaultCollection(session));
      });
    },
  };
}

/** Its root group is exposed to the Secret Service. */
function emptyDatabase(name: string): string {
  const id = randomBytes(16);
  const uuid = id.toString("hex").replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
  return `<KeePassFile>
  <Meta><DatabaseName>${name}</DatabaseName><CustomData>
    <Item><Key>FDO_SECRETS_EXPOSED_GROUP</Key><Value>{${uuid}}</Value></Item>
  </CustomData></Meta>
  <Root><Group><UUID>${id.toString("base64")}</UUID><Name>Root</Name></Group></Root>
</KeePassFile>`;
}

export async function startKWallet(): Promise<DesktopKeychain> {
  const session = await withScreen(
    await startSession({
      "home/.config/kwalletrc": [
        ...["[Wallet]", "Enabled=true", "First Use=false", "Default Wallet=kdewallet"],
        ...["[org.freedesktop.secrets]", "apiEnabled=true", ""],
      ].join("\n"),
    }),
  );
  const callWallet = (method: string, ...args: string[]) =>
    session.send("org.kde.kwalletd5", "/modules/kwalletd5", `org.kde.KWallet.${method}`, ...args);
  const isOpen = async () => (await callWallet("isOpen", "string:kdewallet")).includes("true");

  // The way in that PAM takes at login. It also creates the wallet.
  const salt = randomBytes(56);
  session.write("home/.local/share/kwalletd/kdewallet.salt", salt);
  const hash = pbkdf2Sync(PASSWORD, salt, 50_000, 56, "sha512");
  async function unlock(): Promise<void> {
    await until("KWallet", () => callWallet("isEnabled"));
    await session.run("dbus-send", [
      ...["--session", "--type=method_call", "--dest=org.kde.kwalletd5", "/modules/kwalletd5"],
      ...["org.kde.KWallet.pamOpen", "string:kdewallet", `array:byte:${hash.join(",")}`, "int32:0"],
    ]);
    await until("the wallet to open", isOpen);
  }
  async function lock(): Promise<void> {
    await callWallet("close", "string:kdewallet", "boolean:true");
    await until("the wallet to close", async () => !(await isOpen()));
  }

  try {
    // A new wallet appears on the Secret Service at the daemon's next start.
    const first = session.start("kwalletd5", []);
    await unlock();
    await lock();
    first.kill("SIGKILL");
    await once(first, "exit");
    const daemon = session.start("kwalletd5", []);
    await unlock();
    await defaultCollection(session);
    return { ...session, daemonPid: Number(daemon.pid), lock };
  } catch (error) {
    await session.stop();
    throw error;
  }
}
