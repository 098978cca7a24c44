import { invalidArgument } from "../../base/errors.js";
import type { Provider } from "../../protocol/provider.js";
import { googleDialect } from "./dialect.js";

/** Options of `google`. */
export interface GoogleOptions {
  /** `127.0.0.1:PORT` of an emulator, which then gets every request over http. Loopback only. */
  emulatorHost?: string | undefined;
}

/** Google's endpoints and oddities. It makes no request. */
export function google({ emulatorHost }: GoogleOptions = {}): Provider {
  if (emulatorHost !== undefined && !/^(127\.0\.0\.1|\[::1\]):\d+$/.test(emulatorHost)) {
    throw invalidArgument("emulator host", "127.0.0.1:PORT or [::1]:PORT");
  }
  const origin = (host: string): string =>
    emulatorHost ? `http://${emulatorHost}` : `https://${host}`;
  const oauth2 = origin("oauth2.googleapis.com");
  return {
    issuer: "https://accounts.google.com",
    authorizationEndpoint: `${origin("accounts.google.com")}/o/oauth2/v2/auth`,
    tokenEndpoint: `${oauth2}/token`,
    revocationEndpoint: `${oauth2}/revoke`,
    deviceAuthorizationEndpoint: `${oauth2}/device/code`,
    jwksUri: `${origin("www.googleapis.com")}/oauth2/v3/certs`,
    dialect: googleDialect(),
  };
}
