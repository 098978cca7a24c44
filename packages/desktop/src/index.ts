export {
  type AccountInfo,
  type Client,
  type ClientEvent,
  type DeviceCode,
  type DpopSigner,
  type ErrorAction,
  type ErrorCode,
  type ExplainGoogleErrorOptions,
  explainGoogleError,
  type GitHubOptions,
  type GoogleApiError,
  github,
  type Identity,
  importGrant,
  type MicrosoftOptions,
  microsoft,
  OAuthError,
  observer,
  type Phase,
  type PortableGrant,
  type Provider,
  type ResourceClient,
  type ResourceSignInOptions,
  type Session,
  type SignInOptions,
  signInWithDevice,
  type TokenStore,
  type Transport,
  type UnreadableAccount,
  verifyIdToken,
} from "@native-oauth/core";
export { fileStore, keychainStore } from "@native-oauth/keychain-store";
export { createDesktopClient } from "./client.js";
export { type ClientFile, readClientFile } from "./files/client-file.js";
export type { FileSource } from "./files/disk.js";
export { type ExportOptions, exportAuthorizedUser } from "./files/export.js";
export { readTokenFile, type TokenFile } from "./files/token-file.js";
export { type ConnectionReport, checkConnection } from "./network/check-connection.js";
export { type DesktopTransportOptions, desktopTransport } from "./network/transport.js";
export type { DesktopClientOptions } from "./options.js";
export { discover, google } from "./providers.js";
export { createResourceClient, type DesktopResourceOptions } from "./resource.js";
