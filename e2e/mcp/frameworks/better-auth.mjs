// @better-auth/mcp, with its database in memory. Only the sign-in and consent pages are ours.
import { mcp, requireMcpAuth } from "@better-auth/mcp";
import { betterAuth } from "better-auth";
import { memoryAdapter } from "better-auth/adapters/memory";
import { getAuthTables } from "better-auth/db";
import { jwt } from "better-auth/plugins";
import { serve } from "../../support/serve.js";
import { serveTools } from "./tools.mjs";

const USER = { name: "Ann", email: "ann@example.com", password: "a long password" };

export async function start({ scopes }) {
  const { origin } = await serve((request) => route(request));
  const resource = `${origin}/mcp`;
  const options = {
    baseURL: origin,
    secret: "0f9c1d7e5b3a48628d4f6a0c2e1b3957",
    emailAndPassword: { enabled: true },
    telemetry: { enabled: false },
    plugins: [
      jwt(),
      mcp({
        resource,
        loginPage: "/login",
        consentPage: "/consent",
        allowDynamicClientRegistration: true,
        allowUnauthenticatedClientRegistration: true,
        ...(scopes && { scopes }),
      }),
    ],
  };
  const tables = Object.values(getAuthTables(options)).map(({ modelName }) => [modelName, []]);
  const auth = betterAuth({ ...options, database: memoryAdapter(Object.fromEntries(tables)) });
  await auth.api.signUpEmail({ body: USER });

  /** What a page's script would do: post the user's answer, and go where the reply says. */
  async function submit(page, path, answer) {
    const reply = await auth.handler(
      new Request(`${origin}/api/auth${path}`, {
        method: "POST",
        headers: { origin, "content-type": "application/json", cookie: page.headers.get("cookie") },
        body: JSON.stringify({ ...answer, oauth_query: new URL(page.url).search.slice(1) }),
      }),
    );
    const [cookie = ""] = reply.headers.getSetCookie();
    const headers = { location: (await reply.json()).url, "set-cookie": cookie };
    return new Response(null, { status: 302, headers });
  }

  const guarded = requireMcpAuth(auth, serveTools, { resource });
  function route(request) {
    const { pathname } = new URL(request.url);
    if (pathname === "/login") return submit(request, "/sign-in/email", USER);
    if (pathname === "/consent") return submit(request, "/oauth2/consent", { accept: true });
    return pathname === "/mcp" ? guarded(request) : auth.handler(request);
  }
  return resource;
}
