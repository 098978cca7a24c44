// The command that the MCP conformance suite runs: the sample, with a scenario's inputs as flags.
import { mkdtempSync } from "node:fs";
import { join } from "node:path";
import { runSample } from "./run-sample.mjs";

const { client_id, client_secret } = JSON.parse(process.env.MCP_CONFORMANCE_CONTEXT ?? "{}");
const { status, stdout, stderr } = await runSample(
  [
    ...["--call", "test-tool"],
    // The suite expects this name, and nobody requests it.
    ...["--client-metadata-url", "https://conformance-test.local/client-metadata.json"],
    ...(client_id ? ["--client-id", client_id] : []),
    process.argv.at(-1),
  ],
  mkdtempSync(join(process.env.HOME, "sample-")),
  { MCP_CLIENT_SECRET: client_secret },
);
process.stdout.write(stdout);
process.stderr.write(stderr);
process.exitCode = status ?? 1;
