import { cp, mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { Emulator } from "@native-oauth/testing";
import { bundle, fromRoot } from "./bundle.js";

const SAMPLE = "apps/samples/chrome-extension";

/** Builds the extension sample into `folder`, with extension-checks.ts as checks.js. */
export async function buildExtension(folder: string): Promise<void> {
  await mkdir(join(folder, "dist"), { recursive: true });
  for (const name of ["manifest.json", "popup.html"]) {
    await cp(fromRoot(`${SAMPLE}/${name}`), join(folder, name));
  }
  for (const name of ["background", "popup"]) {
    await writeFile(join(folder, `dist/${name}.js`), (await bundle(`${SAMPLE}/${name}.ts`)).code);
  }
  const asGlobal = { format: "iife", globalName: "checks" } as const;
  const checks = await bundle("e2e/support/extension-checks.ts", asGlobal);
  await writeFile(join(folder, "checks.js"), checks.code);
}

/** Registers a Web client, and puts it in the extension's config.json. */
export function registerExtension(
  folder: string,
  emulator: Emulator,
  redirectUri: string,
): Promise<void> {
  const { id, secret } = emulator.addClient({ type: "web", redirectUris: [redirectUri] });
  const config = { clientId: id, clientSecret: secret, emulatorHost: emulator.host };
  return writeFile(join(folder, "config.json"), JSON.stringify(config));
}
