import { createDesktopClient, fileStore } from "@native-oauth/desktop";

const [origin, directory] = process.argv.slice(2);
const client = await createDesktopClient({
  appName: "bench",
  clientId: "bench",
  provider: { authorizationEndpoint: `${origin}/auth`, tokenEndpoint: `${origin}/token` },
  store: fileStore({ appName: "bench", directory }),
});
const session = await client.restore();
console.log((await (await session.fetch(`${origin}/files`)).json()).files);
