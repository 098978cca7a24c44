// Finds this process's own relay, and asks it for a connection with a wrong password.
import { once } from "node:events";
import http from "node:http";
import { connect, Server } from "node:net";
import { desktopTransport } from "@native-oauth/desktop";

const target = new URL(process.argv[2]);
const servers = [];
for (const { prototype } of [Server, http.Server]) {
  const { listen } = prototype;
  prototype.listen = function (...parameters) {
    servers.push(this);
    return listen.apply(this, parameters);
  };
}
const transport = desktopTransport();
await (await transport(target.href, {})).text();
const { address, port } = servers[0].address();

async function answerTo(request) {
  let answer = "";
  const socket = connect(port, address).on("data", (chunk) => (answer += chunk.toString("latin1")));
  socket.write(request, "latin1");
  await once(socket, "close").catch(() => {});
  return answer;
}
const headers = `host: ${target.host}\r\nproxy-authorization: Basic ${btoa("app:wrong")}\r\n\r\n`;
const requests =
  "Deno" in globalThis
    ? ["\x05\x01\x02\x01\x03app\x05wrong", "\x05\x01\x02\x01\x00\x05wrong"]
    : [`CONNECT ${target.host} HTTP/1.1\r\n${headers}`, `GET ${target} HTTP/1.1\r\n${headers}`];
const answers = await Promise.all(requests.map(answerTo));
const { status } = await transport(target.href, {});
console.log(JSON.stringify({ address, answers, status }));
