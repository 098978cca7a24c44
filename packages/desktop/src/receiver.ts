// Chooses the loopback address that a client's registration allows.
import { OAuthError, type RedirectReceiver } from "@native-oauth/core";
import { type LoopbackOptions, loopbackReceiver } from "@native-oauth/node-loopback";
import type { ClientFile } from "./files/client-file.js";
import { isGoogle } from "./google-addresses.js";
import { isPlaceholder } from "./placeholder.js";

const LOOPBACK_URI = /^http:\/\/(?:127\.0\.0\.1|\[::1\]|localhost)(?::(\d+))?(?:[/?]|$)/;

/** Fails only a sign-in, before the browser opens: refresh, import and the device flow still work. */
function refusing(...error: ConstructorParameters<typeof OAuthError>): RedirectReceiver {
  return { listen: () => Promise.reject(new OAuthError(...error)) };
}

/** A provider shows an unknown client's error only in the browser, while the app waits in vain. */
export function placeholderRefusal({ clientId }: ClientFile): RedirectReceiver | undefined {
  if (!isPlaceholder(clientId)) return undefined;
  return refusing(
    "invalid_client",
    `The client id "${clientId.slice(0, 80)}" is a placeholder.`,
    "Register a client with the provider, and use its id or its downloaded file.",
  );
}

/** The loopback receiver for a client, or one that says why it can have none. */
export function receiverFor(client: ClientFile, options: LoopbackOptions = {}): RedirectReceiver {
  const { provider, kind, redirectUris } = client;
  if (provider.authorizationEndpoint === provider.tokenEndpoint) {
    return refusing(
      "unsupported",
      "This provider's sign-in page is unknown, as a token file names only the token endpoint.",
      "Sign in with the provider's issuer URL or client file.",
    );
  }
  if (kind === "ios") {
    return refusing(
      "redirect_uri_mismatch",
      "This is an iOS client, and Google does not redirect those to a loopback address.",
      'Create a "Desktop app" client and use its JSON file.',
    );
  }
  // Google's Desktop clients take any loopback address, whatever their file lists.
  const takesAny = isGoogle(provider) ? kind === "installed" : redirectUris.length === 0;
  if (takesAny || options.redirectUri !== undefined) return loopbackReceiver(options);
  return registeredReceiver(client, options);
}

function registeredReceiver(client: ClientFile, options: LoopbackOptions): RedirectReceiver {
  // Others allow any port where none is registered (RFC 8252 §7.3); Google's web clients do not.
  const impliedPort = isGoogle(client.provider) ? 80 : undefined;
  const addresses = client.redirectUris.flatMap((redirectUri) => {
    const match = LOOPBACK_URI.exec(redirectUri);
    return match ? [{ redirectUri, port: match[1] ? Number(match[1]) : impliedPort }] : [];
  });
  const fitting = addresses.filter(({ port }) => !options.port || !port || port === options.port);
  // Listening on port 80 usually takes privileges.
  const chosen = fitting.find(({ port }) => port !== 80) ?? fitting[0];
  if (chosen) return loopbackReceiver({ ...options, ...chosen, port: chosen.port ?? options.port });

  const onPort = options.port ? ` on port ${options.port}` : "";
  const register = `http://127.0.0.1:${options.port || 8080} as a redirect URI`;
  return refusing(
    "redirect_uri_mismatch",
    `The file of this ${client.kind} client lists no loopback redirect URI${onPort}.`,
    isGoogle(client.provider)
      ? `Create a "Desktop app" client, or register ${register} and add it to the file.`
      : `Register ${register} and add it to the file's redirect_uris.`,
  );
}
