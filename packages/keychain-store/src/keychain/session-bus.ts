// A connection to the D-Bus session bus. It is one socket, so closing that ends every wait.

import type { Duplex } from "node:stream";
import { openBusSocket } from "./bus-socket.js";
import { type Call, decodeMessage, ERROR, encodeCall, type Message, SIGNAL } from "./dbus-wire.js";

const BUS = "org.freedesktop.DBus";
/** With no user id, the bus takes the socket's. That also holds inside a user namespace. */
const AUTHENTICATE = "\0AUTH EXTERNAL\r\nDATA\r\n";
const ACCEPTED = /^DATA ?\r\nOK \w+\r\n/;
const REJECTED = /^(REJECTED|ERROR)/m;

/** An error reply, which has a `reply` name, or a failure of the connection, which has none. */
export class BusError extends Error {
  readonly reply: string | undefined;

  constructor(message: string, reply?: string) {
    super(message);
    this.reply = reply;
  }
}

/** An open connection. */
export interface Bus {
  /** Resolves to the reply's values, which have the signature `returns`. */
  call<T extends unknown[]>(call: Call, returns: string): Promise<T>;
  /** Asks the bus for the signals that match a rule. */
  subscribe(rule: string): Promise<unknown>;
  /** The next signal that passes the test. */
  signal(test: (message: Message) => boolean): Promise<Message>;
}

interface Waiter {
  test(message: Message): boolean;
  resolve(message: Message): void;
  reject(error: unknown): void;
}

/** Connects to the user's session bus, until the signal aborts. */
export async function connectToBus(signal: AbortSignal): Promise<Bus> {
  const socket = await openBusSocket(signal);
  await authenticate(socket);

  const waiters = new Set<Waiter>();
  let received: Buffer = Buffer.alloc(0);
  let hasAnswered = false;
  let lastSerial = 0;
  let failure: unknown;

  function fail(error: unknown): void {
    failure ??= error;
    socket.destroy();
    for (const waiter of waiters) waiter.reject(failure);
  }

  function receive(bytes: Buffer): void {
    received = Buffer.concat([received, bytes]);
    for (let message = decodeMessage(received); message; message = decodeMessage(received)) {
      received = received.subarray(message.size);
      hasAnswered = true;
      for (const waiter of waiters) {
        if (waiter.test(message) && waiters.delete(waiter)) waiter.resolve(message);
      }
    }
  }

  function next(test: Waiter["test"]): Promise<Message> {
    return new Promise((resolve, reject) => {
      if (failure) reject(failure);
      else waiters.add({ test, resolve, reject });
    });
  }

  async function call<T extends unknown[]>(request: Call, returns: string): Promise<T> {
    const serial = ++lastSerial;
    if (!failure) socket.write(encodeCall(serial, request));
    const reply = await next(({ replyTo }) => replyTo === serial);
    if (reply.type === ERROR) {
      throw new BusError(String(reply.body()[0] || reply.error), String(reply.error));
    }
    if (reply.signature === returns) return reply.body() as T;
    throw new TypeError(`${request.method} returned "${reply.signature}", not "${returns}"`);
  }

  // A bus turns another user away by closing before its first message.
  const closed = (): void =>
    fail(hasAnswered ? new BusError("the session bus closed the connection") : refusal());
  socket.on("error", closed).on("close", closed);
  socket.on("data", (bytes) => {
    try {
      receive(bytes);
    } catch (error) {
      fail(error);
    }
  });
  await call(toBus("Hello"), "s");

  return {
    call,
    subscribe: (rule) => call(toBus("AddMatch", `type='signal',${rule}`), ""),
    signal: (test) => next((message) => message.type === SIGNAL && test(message)),
  };
}

/** Flatpak's proxy, before 0.1.6, drops a client that sends BEGIN before the bus has said OK. */
function authenticate(socket: Duplex): Promise<void> {
  return new Promise((resolve, reject) => {
    let answer = "";
    function receive(bytes: Buffer): void {
      answer += bytes.toString("latin1");
      if (REJECTED.test(answer)) reject(refusal());
      if (!ACCEPTED.test(answer)) return;
      socket.off("data", receive).write("BEGIN\r\n");
      resolve();
    }
    const closed = (): void => reject(refusal());
    socket.on("data", receive).on("error", closed).on("close", closed);
    socket.write(AUTHENTICATE);
  });
}

function toBus(member: string, ...args: string[]): Call {
  const signature = "s".repeat(args.length);
  const path = "/org/freedesktop/DBus";
  return { destination: BUS, path, method: `${BUS}.${member}`, signature, args };
}

function refusal(): BusError {
  return new BusError("the session bus refused this user, as it does under sudo or su");
}
