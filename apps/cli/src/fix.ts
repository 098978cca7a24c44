import type { OAuthError } from "@native-oauth/core";
import { KEY_COMMAND, PROGRAM } from "./names.js";

/** How the keychain's errors end. It names options that only a program can pass. */
const WAY_OUT_IN_CODE = /To do without one, .*$/;

/** An error's hint, in terms of the command line. */
export function fixFor({ hint }: Pick<OAuthError, "hint">): string {
  const wayOut = `To do without one, set ${KEY_COMMAND} to a command that prints a key, or keep the sign-in in a plain file: add --store file to ${PROGRAM} login or import.`;
  return hint.replace(WAY_OUT_IN_CODE, wayOut);
}
