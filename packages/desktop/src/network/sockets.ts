// Opens TCP and TLS connections. Node's modules are loaded at first use, and unseen by bundlers.
import type { LookupAddress } from "node:dns";
import type { Socket } from "node:net";
import { environment } from "../environment.js";

/** Where to connect. An IPv6 address has no brackets. */
export interface Endpoint {
  host: string;
  port: number;
}

/** https://www.rfc-editor.org/rfc/rfc8305#section-5 */
const ATTEMPT_DELAY_MS = 250;
const MAX_ATTEMPTS = 8;

/** Runs one step of opening a connection. If it fails or is aborted, the socket is closed. */
export function opening<T>(socket: Socket, signal: AbortSignal, step: Promise<T>): Promise<T> {
  return new Promise<T>((resolve, reject) => {
    const fail = (error: unknown): void => {
      socket.destroy();
      reject(error);
    };
    const abort = (): void => fail(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener("abort", abort);
    // It stays attached, so that an error between two steps cannot crash the app.
    socket.on("error", fail);
    step.then(resolve, fail).finally(() => signal.removeEventListener("abort", abort));
  });
}

function event(socket: Socket, name: string): Promise<Socket> {
  return new Promise((resolve) => socket.once(name, () => resolve(socket)));
}

/** A host's addresses, with the two families taking turns. */
export function addressesOf(host: string): Promise<LookupAddress[]> {
  return new Promise((resolve, reject) => {
    process.getBuiltinModule("node:dns").lookup(host, { all: true }, (error, found) => {
      if (error) return reject(error);
      const preferred = found.filter(({ family }) => family === found[0]?.family);
      const others = found.filter((address) => !preferred.includes(address));
      resolve(found.flatMap((_, index) => [preferred[index] ?? [], others[index] ?? []].flat()));
    });
  });
}

/**
 * Connects to whichever of the host's addresses answers first (RFC 8305). Node's own version ends
 * each attempt when it starts the next, so it never connects over a link slower than that delay.
 */
export async function connectTcp({ host, port }: Endpoint, signal: AbortSignal): Promise<Socket> {
  const { connect } = process.getBuiltinModule("node:net");
  const sockets: Socket[] = [];
  const attempts: Promise<Socket>[] = [];
  let winner: Socket | undefined;

  for (const { address } of (await addressesOf(host)).slice(0, MAX_ATTEMPTS)) {
    if (winner) break;
    signal.throwIfAborted();
    const socket = connect({ host: address, port, noDelay: true });
    const attempt = opening(socket, signal, event(socket, "connect")).then(
      () => (winner ??= socket),
    );
    sockets.push(socket);
    attempts.push(attempt);
    await new Promise<void>((resolve) => {
      const timer = setTimeout(resolve, ATTEMPT_DELAY_MS);
      const next = (): void => resolve(clearTimeout(timer));
      attempt.then(next, next);
      Promise.any(attempts).then(next, next);
    });
  }
  try {
    return await Promise.any(attempts);
  } catch (thrown) {
    const errors: NodeJS.ErrnoException[] = (thrown as AggregateError).errors;
    const message = errors.map((error) => error.message).join(", ");
    throw Object.assign(new Error(message), { code: errors[0]?.code });
  } finally {
    for (const socket of sockets) if (socket !== winner) socket.destroy();
  }
}

/** Starts TLS on a connection. The runtime checks the certificate against `host`. */
export async function startTls(
  socket: Socket,
  host: string,
  signal: AbortSignal,
  options?: { rejectUnauthorized: false },
): Promise<Socket> {
  // Server Name Indication takes no address and no final dot (RFC 6066 §3).
  const isAddress = process.getBuiltinModule("node:net").isIP(host) !== 0;
  const secure = process.getBuiltinModule("node:tls").connect({
    socket,
    host,
    ...(!isAddress && { servername: host.replace(/\.$/, "") }),
    ALPNProtocols: ["http/1.1"],
    ...options,
  });
  secure.once("close", () => socket.destroy());
  await opening(secure, signal, event(secure, "secureConnect"));
  // A host may have replaced `tls.connect`. Only Node's own switch turns the check off, as in `fetch`.
  const isAccepted =
    secure.authorized || options || environment("NODE_TLS_REJECT_UNAUTHORIZED") === "0";
  if (secure.encrypted && isAccepted) return secure;
  secure.destroy();
  const code = secure.authorizationError;
  throw Object.assign(new Error("the server's certificate was not verified"), { code });
}

/** Exactly `length` bytes, however the network has split or joined them. */
export function read(socket: Socket, length: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const attempt = (): void => {
      const bytes: Buffer | null = socket.read(length);
      if (bytes === null && socket.readable) return;
      socket.off("readable", attempt).off("close", attempt);
      if (bytes?.length === length) resolve(bytes);
      else reject(new Error("it closed the connection"));
    };
    socket.on("readable", attempt).on("close", attempt);
    attempt();
  });
}
