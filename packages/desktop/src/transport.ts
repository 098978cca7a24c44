export * from "./network/transport.js";
