// A company's authority is only in the system's store, for which OpenSSL reads SSL_CERT_FILE.
import { execFile } from "node:child_process";
import { mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { fromRoot } from "../support/bundle.js";
import { networkTools, runScript } from "../support/proxy/children.js";
import { type Network, startNetwork } from "../support/proxy/network.js";
import { describeWith } from "../support/requirements.js";
import { deno, node24, node26 } from "../support/runtimes.js";

describeWith([node24, node26, deno, ...networkTools], "the system's certificate store", () => {
  let network: Network;
  let origin: string;
  beforeAll(async () => {
    network = await startNetwork();
    origin = `https://127.0.0.1:${network.tlsPort}`;
    return network.close;
  });

  test.each([node24, node26])("is trusted by the command on $name", async ({ command }) => {
    const HOME = mkdtempSync(join(network.folder, "home-"));
    const endpoints = { auth_uri: `${origin}/auth`, token_uri: `${origin}/token` };
    const client = { client_id: "id", ...endpoints };
    writeFileSync(join(HOME, "token.json"), JSON.stringify({ ...client, refresh_token: "r" }));
    writeFileSync(join(HOME, "client.json"), JSON.stringify({ installed: client }));
    const run = (line: string, variables: object = { SSL_CERT_FILE: network.authority }) =>
      new Promise((resolve) => {
        const args = [fromRoot("apps/cli/dist/bin.js"), ...line.split(" ")];
        const options = { cwd: HOME, env: { HOME, ...variables } };
        execFile(command, args, options, (_, stdout, stderr) => resolve(stdout + stderr));
      });

    await run("import token.json --store file");
    expect(await run("token")).toBe("access\n");
    expect(await run(`fetch ${origin}/files`)).toContain("Bearer access");
    expect(await run("doctor --client client.json")).toMatch(/^ok +Proxy/m);
    expect(await run(`fetch ${origin}/files`, {})).toContain("unknown authority");
  });

  // Bun reads SSL_CERT_FILE with no switch.
  test.each([node24, deno])(
    "is trusted by the library on $name only with the switch that its error names",
    async (runtime) => {
      const call = (more: object) => {
        const variables = {
          NODE_EXTRA_CA_CERTS: undefined,
          SSL_CERT_FILE: network.authority,
          ...more,
        };
        const urls = [`${origin}/token`, `${origin}/files`];
        return runScript(runtime, network, "calls.mjs", variables, urls).result;
      };
      const { code, hint } = await call({});
      expect(code).toBe("tls_error");
      const [, name, value] = /set (\w+)=(\S+)/.exec(hint);
      expect((await call({ [name]: value })).replies).toMatchObject([{ target: "/files" }]);
    },
  );
});
