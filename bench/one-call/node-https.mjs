import { readFileSync } from "node:fs";
import { get } from "node:https";
import { json } from "node:stream/consumers";

const [origin, directory] = process.argv.slice(2);
const { access_token } = JSON.parse(readFileSync(`${directory}/token.json`, "utf8"));
get(`${origin}/files`, { headers: { authorization: `Bearer ${access_token}` } }, async (reply) =>
  console.log((await json(reply)).files),
);
