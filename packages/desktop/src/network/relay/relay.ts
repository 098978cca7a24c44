// What the relays of Deno and Bun share.
import type { Server, Socket } from "node:net";
import type { Duplex, Readable } from "node:stream";

/** Opens a connection to the address, for as long as the client wants it. */
export type OpenFor = (client: Duplex, url: URL) => Promise<Socket>;

/** A proxy server that is not yet listening. */
export interface Relay {
  server: Server;
  fetchOptions(port: number): FetchOptions;
}

/** The options that make the runtime's `fetch` use a relay. `isExempt` is about the first hop. */
export type FetchOptions = (isExempt: boolean) => object;

/** Takes the same time wherever the two differ. */
export function isSecret(offered: Uint8Array, secret: string): boolean {
  const expected = Buffer.from(secret);
  const { timingSafeEqual } = process.getBuiltinModule("node:crypto");
  return offered.length === expected.length && timingSafeEqual(offered, expected);
}

/** Passes bytes both ways, until either side closes. */
export function join(client: Duplex, upstream: Socket, fromClient: Readable = client): void {
  client.on("close", () => upstream.destroy());
  upstream.on("error", () => client.destroy());
  fromClient.pipe(upstream).pipe(client);
}
