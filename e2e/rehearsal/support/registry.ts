// A Verdaccio on loopback with no uplink, and an environment that knows no other registry.
import { createHash } from "node:crypto";
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { createServer, type Server } from "node:http";
import { createRequire } from "node:module";
import type { AddressInfo } from "node:net";
import { basename, join } from "node:path";
import { runServer } from "verdaccio";
import { readManifest } from "../../../scripts/workspace.mjs";
import { run } from "../../support/install.js";
import { quietEnvironment } from "../../support/runtimes.js";

export interface Registry {
  url: string;
  /** The whole environment of a new user, who has this registry and nothing of the machine's. */
  userIn(home: string): NodeJS.ProcessEnv;
  /** Adds what the package in `folder` depends on, from node_modules. */
  seedDependenciesOf(folder: string): Promise<void>;
  /** The hosts that programs tried to reach besides. Each was refused. */
  strays: string[];
  close(): void;
}

async function listen(server: Server): Promise<string> {
  await once(server.listen(0, "127.0.0.1"), "listening");
  return `127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** The folder of each dependency that is installed. Other platforms' addons are not. */
function installedDependencies(folder: string): Map<string, string> {
  const { dependencies, optionalDependencies } = readManifest(folder);
  const places = createRequire(join(folder, "package.json")).resolve.paths("any");
  return new Map(
    Object.keys({ ...dependencies, ...optionalDependencies }).flatMap((name) => {
      const found = places.map((place) => join(place, name)).find(existsSync);
      return found ? [[name, realpathSync(found)]] : [];
    }),
  );
}

export async function startRegistry(home: string): Promise<Registry> {
  mkdirSync(home);
  const verdaccio: Server = await runServer({
    self_path: home,
    configPath: join(home, "config.yaml"),
    storage: join(home, "storage"),
    uplinks: {},
    packages: { "**": { access: "$all", publish: "$all" } },
    web: { enable: false },
    log: { type: "stdout", level: "fatal" },
  });
  const host = await listen(verdaccio);
  const url = `http://${host}/`;

  const strays: string[] = [];
  const refuse = ({ url, socket }): void => {
    strays.push(url);
    socket.destroy();
  };
  const deadEnd = createServer(refuse).on("connect", refuse);
  const proxy = `http://${await listen(deadEnd)}`;

  function userIn(home: string): NodeJS.ProcessEnv {
    mkdirSync(home, { recursive: true });
    writeFileSync(join(home, ".npmrc"), `registry=${url}\n//${host}/:_authToken=rehearsal\n`);
    return {
      ...quietEnvironment,
      PATH: process.env.PATH,
      HOME: home,
      HTTPS_PROXY: proxy,
      HTTP_PROXY: proxy,
      NO_PROXY: "127.0.0.1",
      // Changesets reads only the variable, and otherwise takes the public registry.
      npm_config_registry: url,
      npm_config_globalconfig: join(home, "no-global-npmrc"),
      npm_config_update_notifier: "false",
      NPM_CONFIG_REGISTRY: url,
      TURBO_TELEMETRY_DISABLED: "1",
      TURBO_NO_UPDATE_NOTIFIER: "1",
      YARN_ENABLE_TELEMETRY: "0",
      YARN_HTTPS_PROXY: proxy,
      YARN_NPM_REGISTRY_SERVER: url,
      YARN_UNSAFE_HTTP_WHITELIST: "127.0.0.1",
    };
  }

  async function upload(folder: string, installed: Map<string, string>): Promise<void> {
    const manifest = readManifest(folder);
    const { name, version, optionalDependencies = {} } = manifest;
    // Yarn wants every optional dependency to be on the registry, whatever its platform.
    manifest.optionalDependencies = Object.fromEntries(
      Object.entries(optionalDependencies).filter(([optional]) => installed.has(optional)),
    );
    const stage = join(home, "seeds", name, version);
    const filter = (path: string): boolean => path !== join(folder, "node_modules");
    cpSync(folder, join(stage, "package"), { recursive: true, filter });
    const file = `${basename(name)}-${version}.tgz`;
    await run(stage, ["tar", "-czf", file, "package"]);

    const tarball = readFileSync(join(stage, file));
    const dist = {
      tarball: `${url}${name}/-/${file}`,
      shasum: createHash("sha1").update(tarball).digest("hex"),
      integrity: `sha512-${createHash("sha512").update(tarball).digest("base64")}`,
    };
    const reply = await fetch(url + name.replace("/", "%2f"), {
      method: "PUT",
      headers: { "content-type": "application/json" },
      body: JSON.stringify({
        name,
        "dist-tags": { latest: version },
        versions: { [version]: { ...manifest, dist } },
        _attachments: { [file]: { data: tarball.toString("base64"), length: tarball.length } },
      }),
    });
    if (!reply.ok) throw new Error(`The registry refused ${name}: ${await reply.text()}`);
  }

  const seeded = new Set<string>();
  async function seedDependenciesOf(folder: string): Promise<void> {
    for (const [name, dependency] of installedDependencies(folder)) {
      if (name.startsWith("@native-oauth/") || seeded.has(dependency)) continue;
      seeded.add(dependency);
      await upload(dependency, installedDependencies(dependency));
      await seedDependenciesOf(dependency);
    }
  }

  return {
    url,
    userIn,
    seedDependenciesOf,
    strays,
    close(): void {
      verdaccio.close();
      deadEnd.close();
    },
  };
}
