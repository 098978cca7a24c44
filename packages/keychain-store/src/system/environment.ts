import { OAuthError } from "@native-oauth/core";

/** An environment variable. One that Deno may not read could be set, so it does not count as unset. */
export function environment(name: string): string | undefined {
  try {
    return process.env[name];
  } catch (cause) {
    const hint = `Run Deno with --allow-env, or add ${name} to that flag's list.`;
    throw new OAuthError("unsupported", `The variable ${name} may not be read.`, hint, { cause });
  }
}

/** For a variable that only explains a failure or offers a last resort. A denied one is unset. */
export function isSet(name: string): boolean {
  try {
    return Boolean(process.env[name]);
  } catch {
    return false;
  }
}
