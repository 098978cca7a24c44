import { McpServer } from "@modelcontextprotocol/sdk/server/mcp.js";
import { WebStandardStreamableHTTPServerTransport } from "@modelcontextprotocol/sdk/server/webStandardStreamableHttp.js";

/** An MCP server with one tool, for the frameworks that only guard one. */
export async function serveTools(request) {
  if (request.method !== "POST") return new Response(null, { status: 405 });
  const server = new McpServer({ name: "test", version: "1.0.0" });
  server.registerTool("greet", {}, () => ({ content: [{ type: "text", text: "hello" }] }));
  const transport = new WebStandardStreamableHTTPServerTransport({ enableJsonResponse: true });
  await server.connect(transport);
  return transport.handleRequest(request);
}
