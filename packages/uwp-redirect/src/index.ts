export { type BrokerApi, webAuthenticationBroker } from "./broker.js";
export type { PasswordVaultApi } from "./locker.js";
export { msAppRedirectUri, packageSid, parseStoreId } from "./package-identity.js";
export { passwordVaultStore } from "./password-vault.js";
export { type LauncherApi, protocolActivation } from "./protocol-activation.js";
export { checkUwpRedirectUri } from "./redirect-uri.js";
