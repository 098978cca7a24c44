export type { ClientOptions, ClientState, ClientType, EmulatorClient } from "./emulator/clients.js";
export type { Emulator, EmulatorOptions, GrantOptions } from "./emulator/emulator.js";
export { startEmulator } from "./emulator/emulator.js";
export type { SecurityEventOptions } from "./emulator/event-tokens.js";
export type { Fault, FaultHandle } from "./emulator/faults.js";
export type { EventDelivery } from "./emulator/pushes.js";
export type { LoggedRequest } from "./emulator/server.js";
export type { ConsentChoice, EmulatorSettings } from "./emulator/settings.js";
export type { EmulatorUser, UserOptions } from "./emulator/users.js";
