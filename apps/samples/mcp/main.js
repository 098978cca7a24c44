// Lists an MCP server's tools, or calls one. Only the first run opens the browser.
import { parseArgs } from "node:util";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StreamableHTTPClientTransport } from "@modelcontextprotocol/sdk/client/streamableHttp.js";
import { createResourceClient, fileStore, OAuthError } from "@native-oauth/desktop";

const appName = "native-oauth-mcp-sample";
const mcp = new Client({ name: appName, version: "1.0.0" });

try {
  const { values: flags, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      call: { type: "string" },
      "client-id": { type: "string" },
      "client-metadata-url": { type: "string" },
      issuer: { type: "string" },
      "file-store": { type: "boolean" },
    },
  });
  const [resource] = positionals;
  if (!resource) throw new Error("Usage: node main.js URL [--call TOOL] [--file-store]");

  const client = await createResourceClient({
    appName,
    resource,
    // With none of these four, the app registers itself.
    clientId: flags["client-id"],
    clientSecret: process.env.MCP_CLIENT_SECRET,
    clientMetadataUrl: flags["client-metadata-url"],
    issuer: flags.issuer,
    // Left undefined, the store is the system's keychain.
    store: flags["file-store"] ? fileStore({ appName }) : undefined,
  });
  const session = await client.authorize();
  await mcp.connect(new StreamableHTTPClientTransport(new URL(resource), { fetch: session.fetch }));

  // The server is a stranger, so what it says is quoted before it reaches the terminal.
  for (const { name } of (await mcp.listTools()).tools) console.log(JSON.stringify(name));
  if (flags.call) console.log(JSON.stringify((await mcp.callTool({ name: flags.call })).content));
} catch (error) {
  if (error instanceof OAuthError) console.error(`${error.message}\n${error.hint}`);
  else console.error(JSON.stringify(error instanceof Error ? error.message : error));
  process.exitCode = 1;
} finally {
  await mcp.close();
}
