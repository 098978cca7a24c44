// macOS cannot be asked who may read an item without the risk of a prompt. So once the addon has read
// the key, a file in the app's folder says so, and later runs spare the user that prompt.

import { fs, path, shortHash } from "../system/builtins.js";
import { giveToFolderOwner, refuseForeignLinks } from "../system/ownership.js";

/** Which key, if any, only the addon can read. Losing the note loses no sign-in. */
export interface AddonNote {
  exists(): boolean;
  isAbout(secret: string): boolean;
  write(secret: string): void;
  erase(): void;
}

/** The note in an app's folder. */
export function addonNote(appFolder: string): AddonNote {
  const file = path.join(appFolder, "addon-key");

  function attempt<T>(access: () => T): T | undefined {
    try {
      refuseForeignLinks(file);
      return access();
    } catch {
      // There is no note, or the folder is read-only.
      return undefined;
    }
  }

  const read = (): string | undefined => attempt(() => fs.readFileSync(file, "utf8"));
  const erase = (): void => attempt(() => fs.unlinkSync(file));
  return {
    exists: () => read() !== undefined,
    isAbout: (secret) => read() === fingerprint(secret),
    erase,
    write(secret) {
      if (read() === fingerprint(secret)) return;
      erase();
      attempt(() => {
        fs.writeFileSync(file, fingerprint(secret), { flag: "wx", mode: 0o600 });
        giveToFolderOwner(file);
      });
    },
  };
}

function fingerprint(secret: string): string {
  return shortHash(secret, 16);
}
