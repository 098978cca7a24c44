// Records what clients send to a port on loopback.
import { connect, createServer } from "node:net";
import type { Network } from "./network.js";

/** The content types of RFC 8446 §5.1. */
const TLS_RECORD_TYPES = [20, 21, 22, 23];

/** Whatever follows the last whole TLS record, unless that is the start of another. */
function afterTlsRecords(bytes: Buffer): string {
  let at = 0;
  while (TLS_RECORD_TYPES.includes(bytes[at]) && bytes[at + 1] === 3) {
    at = at + 5 > bytes.length ? bytes.length : at + 5 + bytes.readUInt16BE(at + 3);
  }
  return bytes.toString("latin1", at);
}

/** A port that leads to the port `target`. */
export async function startTap(network: Pick<Network, "listen">, target: number) {
  const connections: Buffer[][] = [];
  const server = createServer((socket) => {
    const chunks: Buffer[] = [];
    connections.push(chunks);
    const upstream = connect(target, "127.0.0.1").on("error", () => socket.destroy());
    socket.on("error", () => upstream.destroy()).on("data", (chunk) => chunks.push(chunk));
    socket.pipe(upstream).pipe(socket);
  });
  const sent = () => connections.map((chunks) => Buffer.concat(chunks));
  return {
    port: await network.listen(server),
    /** Every byte so far. */
    text: () => Buffer.concat(sent()).toString("latin1"),
    /** Every byte so far that was not part of a TLS record. */
    clearText: () => sent().map(afterTlsRecords).join(""),
  };
}
