import { readFileSync } from "node:fs";
import { OAuth2Client } from "google-auth-library";

const [origin, directory] = process.argv.slice(2);
const client = new OAuth2Client({ clientId: "bench" });
client.setCredentials(JSON.parse(readFileSync(`${directory}/token.json`, "utf8")));
console.log((await client.request({ url: `${origin}/files` })).data.files);
