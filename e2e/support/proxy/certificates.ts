// Servers whose certificates each have one fault.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:https";
import { join } from "node:path";
import type { Network } from "./network.js";

/** Only `openssl ca` takes a start date before OpenSSL 3.4, and it needs these settings. */
const CONFIGURATION = `[ca]
default_ca = test
[test]
database = index
new_certs_dir = .
rand_serial = yes
unique_subject = no
default_md = sha256
copy_extensions = copy
policy = any
[any]
commonName = supplied
`;

const ISSUED = "-cert ca.pem -keyfile ca.key";
const FAULTS = {
  future: `${ISSUED} -startdate 21000101000000Z -enddate 21010101000000Z`,
  expired: `${ISSUED} -startdate 20000101000000Z -enddate 20010101000000Z`,
  otherHost: `${ISSUED} -days 2`,
  selfSigned: "-selfsign -keyfile key.pem -days 2",
};

/** Gives the server's origin. Its replies carry `date`, if one is given. */
export async function serveFaulty(network: Network, fault: keyof typeof FAULTS, date?: Date) {
  const { folder } = network;
  writeFileSync(join(folder, "ca.cnf"), CONFIGURATION);
  writeFileSync(join(folder, "index"), "");
  const name = fault === "otherHost" ? "DNS:other.test" : "IP:127.0.0.1,DNS:known.test";
  const openssl = (command: string) =>
    execFileSync("openssl", command.split(" "), { cwd: folder, stdio: "pipe" });
  openssl(`req -new -key key.pem -subj /CN=faulty -addext subjectAltName=${name} -out request`);
  const cert = openssl(`ca -batch -notext -config ca.cnf -in request ${FAULTS[fault]}`);
  const key = readFileSync(join(folder, "key.pem"));
  const server = createServer({ key, cert }, (_request, response) => {
    response.writeHead(404, date && { date: date.toUTCString() }).end();
  });
  return `https://127.0.0.1:${await network.listen(server)}`;
}
