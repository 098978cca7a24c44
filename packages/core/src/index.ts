// Errors and values.

export { type ErrorAction, type ErrorCode, OAuthError } from "./base/errors.js";
export type { Identity } from "./base/identity.js";
export type { Json } from "./base/json.js";

// Google.

export { type GoogleOptions, google } from "./providers/google/profile.js";

// Ports, and what adapters are built from.

export { type AuthSheet, type AuthSheetOptions, authSheet } from "./adapter-kit/auth-sheet.js";
export {
  type DelegatedAccessOptions,
  delegatedAccess,
  type TokenSource,
} from "./adapter-kit/delegated-access.js";
export {
  type KeyValueStorage,
  sharedStore,
  singleProcessStore,
} from "./adapter-kit/key-value-stores.js";
export { type LinkReceiver, linkReceiver } from "./adapter-kit/link-receiver.js";
export { fetchTransport, systemClock } from "./adapter-kit/platform-ports.js";
export { decodeTextFile } from "./adapter-kit/text-file.js";
export { webCrypto, webCryptoSigner } from "./adapter-kit/web-crypto.js";
export type * from "./ports.js";

// The client.

export type { Fetch } from "./client/authorized-fetch.js";
export { type Client, createClient, type UnreadableAccount } from "./client/client.js";
export type { Access, AccountInfo, Session } from "./client/session.js";
export type * from "./client/sign-in-options.js";
export { boundedRequest, type NetworkOptions, type Reply } from "./driver/bounded-request.js";
export type * from "./driver/client-options.js";
export type { Provider, ProviderDialect } from "./protocol/provider.js";

// Optional parts, which a bundler drops unless they are imported.

export { type DeviceSignInOptions, signInWithDevice } from "./features/device/sign-in.js";
export { dpop } from "./features/dpop/dpop.js";
export { type VerifyIdTokenOptions, verifyIdToken } from "./features/id-token/verify.js";
export { type ObserverOptions, observer } from "./features/observer/observer.js";
export type { Phase } from "./features/observer/phases.js";
export type { ResourceSignInOptions } from "./features/resource/account.js";
export { createResourceClient, type ResourceClient } from "./features/resource/client.js";
export type { ResourceClientOptions, ResourceOptions } from "./features/resource/options.js";
export {
  type ExportedGrant,
  exportGrant,
  importGrant,
  type PortableGrant,
} from "./features/transfer/import-export.js";
export { type GrantOwner, removeGrants } from "./features/transfer/remove-grants.js";
export type { DeviceCode } from "./machines/device-machine.js";
export { discover } from "./providers/discovery/discover.js";
export { type GitHubOptions, github } from "./providers/github/profile.js";
export {
  type ExplainGoogleErrorOptions,
  explainGoogleError,
  type GoogleApiError,
} from "./providers/google/api-errors.js";
export { appCheck } from "./providers/google/app-check.js";
export { type MicrosoftOptions, microsoft } from "./providers/microsoft/profile.js";
