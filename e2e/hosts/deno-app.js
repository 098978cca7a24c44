// Signs in with whatever permissions Deno was given, and prints how that ended.
import { createDesktopClient } from "@native-oauth/desktop";
import { fileStore } from "@native-oauth/keychain-store";

const [origin, flow] = Deno.args;
try {
  const client = await createDesktopClient({
    appName: "deno-app",
    clientId: "app",
    provider: { authorizationEndpoint: `${origin}/authorize`, tokenEndpoint: `${origin}/token` },
    store: fileStore({ appName: "deno-app" }),
    launcher: {
      async open(url, sink) {
        await sink.deliver(redirectFor(url));
      },
    },
  });
  const request = { scopes: ["read"] };
  if (flow === "signIn") await client.signIn(request);
  else {
    const { url } = await client.begin({ ...request, redirectUri: "com.example.app:/done" });
    await client.complete(redirectFor(url));
  }
  console.log("{}");
} catch ({ name, code, message, hint }) {
  console.log(JSON.stringify({ name, code, message, hint }));
}

function redirectFor(url) {
  const asked = new URL(url).searchParams;
  return `${asked.get("redirect_uri")}?code=the-code&state=${asked.get("state")}`;
}
