export {
  type FileStoreOptions,
  fileStore,
  type KeychainStoreOptions,
  keychainStore,
} from "./stores.js";
export { dataDirectory } from "./system/folders.js";
