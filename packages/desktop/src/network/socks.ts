// The client's side of SOCKS. The `socks` package needs a `require` that ESM bundles do not have.
import type { Socket } from "node:net";
import type { ProxyServer } from "./proxy-settings.js";
import { addressesOf, type Endpoint, read } from "./sockets.js";

/** Why a proxy said no. */
export interface Refusal {
  reason: string;
  ofCredentials?: boolean;
}

const CONNECT = 1;
const [NO_AUTHENTICATION, PASSWORD] = [0, 2];
const [IPV4, NAME, IPV6] = [1, 3, 4];
const SOCKS4_GRANTED = 90;
const SOCKS5_REASONS: Record<number, string> = {
  2: "not allowed",
  3: "network unreachable",
  4: "host unreachable",
  5: "connection refused",
  6: "timed out",
};

/** Asks for a connection to `target`. Unless it is refused, the socket then leads there. */
export function socksHandshake(
  socket: Socket,
  proxy: ProxyServer,
  target: Endpoint,
): Promise<Refusal | undefined> {
  return (proxy.protocol === "socks5" ? socks5 : socks4)(socket, proxy, target);
}

/** https://www.rfc-editor.org/rfc/rfc1928, with the passwords of RFC 1929. */
async function socks5(
  socket: Socket,
  { username, password }: ProxyServer,
  { host, port }: Endpoint,
): Promise<Refusal | undefined> {
  const methods = username ? [NO_AUTHENTICATION, PASSWORD] : [NO_AUTHENTICATION];
  const [version, method = -1] = await exchange(socket, [5, methods.length, ...methods], 2);
  if (version !== 5) throw new Error("its reply is not SOCKS5");
  if (!methods.includes(method)) return { reason: "no method in common", ofCredentials: true };
  if (method === PASSWORD) {
    const [, status] = await exchange(socket, [1, ...counted(username), ...counted(password)], 2);
    if (status !== 0) return { reason: "wrong user or password", ofCredentials: true };
  }

  const request = [5, CONNECT, 0, ...socks5Address(host), ...twoBytes(port)];
  const [, reply = -1] = await exchange(socket, request, 2);
  if (reply !== 0) return { reason: SOCKS5_REASONS[reply] ?? `SOCKS error ${reply}` };
  // The proxy's own address and port follow, and must not be taken for the host's first bytes.
  const [, type, nameLength = 0] = await read(socket, 3);
  await read(socket, (type === IPV4 ? 3 : type === IPV6 ? 15 : nameLength) + 2);
  return undefined;
}

function socks5Address(host: string): number[] {
  const family = process.getBuiltinModule("node:net").isIP(host);
  if (family === 0) return [NAME, ...counted(host)];
  if (family === 4) return [IPV4, ...host.split(".").map(Number)];
  // `URL` has written it in hexadecimal groups, with at most one "::".
  const [left = [], right = []] = host.split("::").map((half) => half.match(/\w+/g) ?? []);
  const groups = [...left, ...Array(8 - left.length - right.length).fill("0"), ...right];
  return [IPV6, ...groups.flatMap((group) => twoBytes(Number.parseInt(group, 16)))];
}

/** https://www.openssh.com/txt/socks4.protocol. In 4a, the address 0.0.0.1 announces a name. */
async function socks4(
  socket: Socket,
  { protocol, username }: ProxyServer,
  { host, port }: Endpoint,
): Promise<Refusal | undefined> {
  const byName = protocol === "socks4a";
  const address = byName
    ? "0.0.0.1"
    : (await addressesOf(host)).find(({ family }) => family === 4)?.address;
  if (!address) return { reason: "SOCKS4 needs an IPv4 address" };
  const texts = Buffer.from(byName ? `${username}\0${host}\0` : `${username}\0`);
  const request = [4, CONNECT, ...twoBytes(port), ...address.split(".").map(Number), ...texts];
  const [, reply] = await exchange(socket, request, 8);
  return reply === SOCKS4_GRANTED ? undefined : { reason: `SOCKS error ${reply}` };
}

function counted(text: string): number[] {
  const bytes = Buffer.from(text);
  if (bytes.length > 255) throw new Error("SOCKS5 takes no name or password over 255 bytes");
  return [bytes.length, ...bytes];
}

function twoBytes(value: number): number[] {
  return [value >> 8, value & 0xff];
}

function exchange(socket: Socket, request: number[], replyLength: number): Promise<Buffer> {
  socket.write(Uint8Array.from(request));
  return read(socket, replyLength);
}
