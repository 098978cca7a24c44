// A preload that keeps other people's code on this machine: servers that name no address listen on
// 127.0.0.1, and a connection to any other host fails before its name is looked up.
import { Server, Socket } from "node:net";

const { listen } = Server.prototype;
Server.prototype.listen = function (port, ...rest) {
  if (typeof port !== "number" || typeof rest[0] === "string") {
    return listen.call(this, port, ...rest);
  }
  // With a host, `listen` binds a tick later, and some callers read the port at once.
  this._listen2("127.0.0.1", port, 4);
  if (typeof rest.at(-1) === "function") this.once("listening", rest.at(-1));
  return this;
};

const { connect } = Socket.prototype;
Socket.prototype.connect = function (...args) {
  const [first, second] = args.flat();
  const host = typeof first === "object" ? first.host : typeof second === "string" && second;
  if (host && !["127.0.0.1", "::1", "localhost"].includes(host)) {
    process.exitCode = 70;
    throw new Error(`A test tried to reach ${host}.`);
  }
  return connect.apply(this, args);
};
