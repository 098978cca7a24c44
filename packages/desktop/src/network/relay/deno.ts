// Deno's relay speaks SOCKS5 (RFC 1928 and 1929), whose password Deno does not repeat in the tunnel.
import type { Socket } from "node:net";
import { OAuthError } from "@native-oauth/core";
import { read } from "../sockets.js";
import { type FetchOptions, isSecret, join, type OpenFor, type Relay } from "./relay.js";

declare const Deno: {
  createHttpClient(options: object): unknown;
  permissions: { requestSync(what: object): { state: string } };
};

const USE_PASSWORD = Uint8Array.of(5, 2);
const PASSWORD_ACCEPTED = Uint8Array.of(1, 0);
const CONNECTED = Uint8Array.of(5, 0, 0, 1, 0, 0, 0, 0, 0, 0);
const [IPV4, IPV6] = [1, 4];
const TLS_HANDSHAKE = 22;

/** The relay for Deno. */
export function denoRelay(password: string, open: OpenFor): Relay {
  // `listen` would throw its refusal on a later tick, where nobody can catch it.
  if (Deno.permissions.requestSync({ name: "net", host: "127.0.0.1" }).state !== "granted") {
    throw new OAuthError(
      "unsupported",
      "Deno does not let the transport listen on loopback, as it must to reach this address with these proxy variables.",
      "Run Deno with --allow-net, or add 127.0.0.1 to that flag's list.",
    );
  }
  const server = process.getBuiltinModule("node:net").createServer({ noDelay: true }, (client) => {
    client.on("error", () => client.destroy());
    serve(client, password, open).catch(() => client.destroy());
  });
  const fetchOptions = (port: number): FetchOptions => {
    const proxy = { url: `socks5h://127.0.0.1:${port}`, basicAuth: { username: "app", password } };
    const client = Deno.createHttpClient({ proxy });
    return () => ({ client });
  };
  return { server, fetchOptions };
}

async function serve(client: Socket, password: string, open: OpenFor): Promise<void> {
  const byte = async (): Promise<number> => (await read(client, 1)).readUInt8();
  const counted = async (): Promise<Buffer> => {
    const length = await byte();
    if (length === 0) throw new Error("an empty field");
    return read(client, length);
  };

  const [_version, _methods] = [await byte(), await counted()];
  client.write(USE_PASSWORD);
  const [_passwordVersion, _user, offered] = [await byte(), await counted(), await counted()];
  if (!isSecret(offered, password)) throw new Error("wrong password");
  client.write(PASSWORD_ACCEPTED);

  const [, , , type] = await read(client, 4);
  let host: string;
  if (type === IPV4) host = (await read(client, 4)).join(".");
  else if (type === IPV6)
    host = `[${(await read(client, 16)).toString("hex").match(/..../g)?.join(":")}]`;
  else host = (await counted()).toString();
  const port = (await read(client, 2)).readUInt16BE();
  client.write(CONNECTED);

  // The route depends on the scheme, which only the first byte tells.
  const first = await byte();
  const scheme = first === TLS_HANDSHAKE ? "https" : "http";
  const opening = open(client, new URL(`${scheme}://${host}:${port}`));
  // Reading on is how a client that gives up is noticed.
  const early = client.pipe(new (process.getBuiltinModule("node:stream").PassThrough)());
  const upstream = await opening;
  upstream.write(Uint8Array.of(first));
  join(client, upstream, early);
}
