// The control: the MCP SDK's client with its own OAuth code.
import { randomUUID } from "node:crypto";
import { Client, StreamableHTTPClientTransport } from "@modelcontextprotocol/client";
import { browse } from "./browser.mjs";

/** Nothing listens here: the browser stops before it. */
const REDIRECT_URI = "http://127.0.0.1:49152/callback";

/** An installed app. Each `connect` is a new start of it, which keeps only what was saved. */
export function sdkApp(resource, onVisit) {
  const saved = {};
  let redirect;
  const authProvider = {
    redirectUrl: REDIRECT_URI,
    clientMetadata: {
      client_name: "control",
      redirect_uris: [REDIRECT_URI],
      grant_types: ["authorization_code", "refresh_token"],
      response_types: ["code"],
      token_endpoint_auth_method: "none",
    },
    state: randomUUID,
    clientInformation: () => saved.client,
    saveClientInformation: (client) => Object.assign(saved, { client }),
    tokens: () => saved.tokens,
    saveTokens: (tokens) => Object.assign(saved, { tokens }),
    codeVerifier: () => saved.verifier,
    saveCodeVerifier: (verifier) => Object.assign(saved, { verifier }),
    discoveryState: () => saved.discovery,
    saveDiscoveryState: (discovery) => Object.assign(saved, { discovery }),
    async redirectToAuthorization(url) {
      onVisit();
      redirect = await browse(url, REDIRECT_URI);
    },
  };
  return async function connect() {
    redirect = undefined;
    const mcp = new Client({ name: "control", version: "1.0.0" });
    const transport = new StreamableHTTPClientTransport(new URL(resource), { authProvider });
    try {
      await mcp.connect(transport);
      return mcp;
    } catch (error) {
      if (!redirect || saved.tokens) throw error;
      await transport.finishAuth(redirect.searchParams);
      return connect();
    }
  };
}
