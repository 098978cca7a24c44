// A new process loads a stored token, makes one API call and ends. Each is a script in one-call/.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileStore } from "@native-oauth/keychain-store";
import { ourSession } from "./contenders.mjs";
import {
  here,
  interleave,
  median,
  ratio,
  runNode,
  timeCalls,
  withSecureServer,
} from "./support.mjs";

const NODES = {
  [`Node ${Number.parseInt(process.versions.node, 10)}`]: process.execPath,
  "Node 24": here("../e2e/node_modules/node24/bin/node"),
};
const PEER = "google-auth-library";

export function oneCall() {
  return withSecureServer(async ({ origin, folder, trust }) => {
    const [accessToken, expiresAt] = ["a".repeat(220), Date.now() + 3.6e6];
    const store = fileStore({ appName: "bench", directory: folder });
    await ourSession(origin, store, { accessToken, refreshToken: "r", expiresAt });
    const tokens = { access_token: accessToken, refresh_token: "r", expiry_date: expiresAt };
    writeFileSync(join(folder, "token.json"), JSON.stringify(tokens));

    const results = {};
    for (const [name, node] of Object.entries(NODES)) {
      const timed = (script) => () =>
        timeCalls(() => runNode([here(`one-call/${script}.mjs`), origin, folder], trust, node), 1);
      const contenders = {
        ours: timed("native-oauth"),
        peer: timed(PEER),
        bare: timed("node-https"),
      };
      const { ours, peer, bare } = await interleave(contenders, 41);
      results[`${name}: native-oauth`] = ratio(ours, peer);
      results[`${name}: node:https alone`] = ratio(bare, peer);
      results[`(${name}: ${PEER}, ms)`] = median(peer);
    }
    return results;
  });
}
