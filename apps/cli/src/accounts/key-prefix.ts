import { google } from "@native-oauth/desktop";

/** The emulator's address, if one stands in for Google. */
export function emulatorHost(): string | undefined {
  const host = process.env.NATIVE_OAUTH_EMULATOR_HOST?.trim() || undefined;
  // It refuses a bad value, which must not pass for an emulator with no accounts.
  if (host) google();
  return host;
}

/** What the keys of accounts start with. Each emulator has accounts of its own. */
export function keyPrefix(): string {
  const host = emulatorHost();
  return host ? `emulator ${host} ` : "account ";
}
