// A small provider on loopback, which consents at once and records what it is sent.
import { text } from "node:stream/consumers";
import { type Cli, type Result, type Running, serve } from "./support.js";

export async function startProvider() {
  const forms: Record<string, string | undefined>[] = [];
  const settings = { tokenPath: "/token", withdrawn: "", dead: false };
  const origin = await serve(async (request, response) => {
    const { pathname, searchParams: query } = new URL(request.url ?? "", origin);
    const form = Object.fromEntries(new URLSearchParams(await text(request)));
    const json = (body: object, status = 200) =>
      response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(body));
    if (request.method === "POST") forms.push({ ...form, basic: request.headers.authorization });
    switch (pathname) {
      case "/.well-known/openid-configuration":
        return json({
          issuer: origin,
          authorization_endpoint: `${origin}/authorize`,
          token_endpoint: origin + settings.tokenPath,
        });
      case "/authorize": {
        const isRefused = query.get("scope")?.split(" ").includes(settings.withdrawn);
        const answer = isRefused ? "error=invalid_scope" : "code=code";
        const location = `${query.get("redirect_uri")}?${answer}&state=${query.get("state")}`;
        return response.writeHead(302, { location }).end();
      }
      case "/device": {
        const codes = { device_code: "device", user_code: "USER" };
        return json({ ...codes, verification_uri: origin, expires_in: 600, interval: 1 });
      }
      case settings.tokenPath: {
        if (settings.dead && form.refresh_token) return json({ error: "invalid_grant" }, 400);
        const tokens = { access_token: `access-${forms.length}`, refresh_token: "refresh" };
        return json({ ...tokens, token_type: "Bearer", expires_in: 3600 });
      }
      default:
        return response.writeHead(404).end();
    }
  });
  const first = ["--client-id", "app", "--store", "file"];
  return { origin, forms, settings, first, byIssuer: ["--issuer", origin, ...first] };
}

/** Plays the browser at a provider that asks nothing, and gives the query that it was sent. */
export async function browse(login: Running): Promise<Result & { query: Record<string, string> }> {
  const url = await login.url();
  await (await fetch(url)).text();
  return { ...(await login.result), query: Object.fromEntries(new URL(url).searchParams) };
}

export function logIn(cli: Cli, ...args: string[]): ReturnType<typeof browse> {
  return browse(cli.start(["login", ...args]));
}
