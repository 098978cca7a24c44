import { redirectUriFromManifest } from "@native-oauth/uwp-redirect/manifest";
import { readSmallFile } from "../input-file.js";
import { output } from "../terminal.js";

/** `native-oauth uwp-redirect`. */
export async function uwpRedirect(path: string): Promise<void> {
  const label = `The manifest "${path}"`;
  await output(`${await redirectUriFromManifest(await readSmallFile(path, label), label)}\n`);
}
