export type { ResourceSignInOptions } from "./resource/account.js";
export { createResourceClient, type ResourceClient } from "./resource/client.js";
export type { ResourceClientOptions, ResourceOptions } from "./resource/options.js";
