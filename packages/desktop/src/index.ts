export {
  type AccountInfo,
  type Client,
  type ClientEvent,
  type DeviceCode,
  type DpopSigner,
  type ErrorAction,
  type ErrorCode,
  type Identity,
  importGrant,
  OAuthError,
  observer,
  type Phase,
  type PortableGrant,
  type Provider,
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
export { type ClientFile, readClientFile } from "./client-file.js";
export { type ExportOptions, exportAuthorizedUser } from "./export.js";
export type { FileSource } from "./files.js";
export * from "./google-errors.js";
export type { DesktopClientOptions } from "./options.js";
export * from "./providers.js";
export * from "./resource.js";
export { readTokenFile, type TokenFile } from "./token-file.js";
export * from "./transport.js";
