// Runs the Expo sample in a real Hermes. This side plays the phone: network, timers and keychain.
import { spawn } from "node:child_process";
import { createHash, randomBytes } from "node:crypto";
import { existsSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as delay } from "node:timers/promises";
import { onTestFinished } from "vitest";
import { bundle, fromRoot } from "../../support/bundle.js";
import type { Requirement } from "../../support/requirements.js";

const installed = (name: string) => realpathSync(fromRoot(`e2e/expo/node_modules/${name}`));
const dependencyOf = (name: string) => createRequire(join(installed(name), "package.json"));

const BINARIES = {
  "linux x64": "linux64-bin/hermes",
  "darwin x64": "osx-bin/hermes",
  "darwin arm64": "osx-bin/hermes",
  "win32 x64": "win64-bin/hermes.exe",
};
const binary = BINARIES[`${process.platform} ${process.arch}`];
const hermes = fromRoot(`e2e/expo/node_modules/hermes-engine-cli/${binary}`);

export const needsHermes: Requirement = {
  name: "Hermes",
  found: existsSync(hermes),
  install: "npm run setup, on x64 or macOS",
};

/** The sample, the core and Expo's globals as one script, lowered by Expo's own Babel preset. */
export async function bundleForHermes(): Promise<string> {
  const guest = (name: string) => fromRoot(`e2e/expo/support/guest/${name}`);
  const native = [
    "expo-crypto",
    "expo-secure-store",
    "expo-web-browser",
    "expo-modules-core",
    "react-native",
    "react-native/Libraries/Blob/BlobManager",
  ];
  const polyfills = ["whatwg-fetch", "abort-controller/dist/abort-controller"];
  const { code } = await bundle("e2e/expo/support/guest/main.js", {
    format: "iife",
    define: { __DEV__: "false", "process.env.EXPO_PUBLIC_USE_RN_FETCH": "undefined" },
    loader: { ".d.ts": "empty" },
    resolveExtensions: [".ts", ".js", ".d.ts"],
    alias: {
      ...Object.fromEntries(native.map((name) => [name, guest("native-modules.js")])),
      ...Object.fromEntries(
        polyfills.map((name) => [name, dependencyOf("react-native").resolve(name)]),
      ),
      "react-native/Libraries/Core/InitializeCore": guest("react-native.js"),
    },
  });
  const preset = dependencyOf("expo").resolve("babel-preset-expo");
  const lowered = await createRequire(preset)("@babel/core").transformAsync(code, {
    filename: "app.js",
    configFile: false,
    babelrc: false,
    compact: true,
    caller: { name: "metro", bundler: "metro", platform: "ios" },
    presets: [[preset, { unstable_transformProfile: "hermes-v0", enableBabelRuntime: false }]],
  });
  return lowered.code;
}

type Host = Record<string, (...args: never[]) => unknown>;

function phone(): Host {
  const connections = new Map<string, AbortController>();
  return {
    sleep: (ms: number) => delay(ms, undefined, { ref: false }),
    digest: (algorithm: string, bytes: number[]) => [
      ...createHash(algorithm.replace("-", "")).update(Buffer.from(bytes)).digest(),
    ],
    async request(id: string, url: string, init: RequestInit, bytes: number[] | null) {
      const connection = new AbortController();
      connections.set(id, connection);
      const body = bytes && Buffer.from(bytes);
      const response = await fetch(url, { ...init, body, signal: connection.signal });
      const { status, redirected, headers } = response;
      return { status, redirected, headers: [...headers], text: await response.text() };
    },
    cancel: (id: string) => connections.get(id)?.abort(),
  };
}

/** As ASCII, whatever the REPL makes of its input's encoding. */
const literal = (value: unknown) =>
  `JSON.parse(decodeURIComponent("${encodeURIComponent(JSON.stringify(value))}"))`;

/** Starts the app, until the test ends. The result evaluates an expression in it and awaits that. */
export function startHermes(
  script: string,
  modules: Host,
): (expression: string) => Promise<unknown> {
  const host = { ...phone(), ...modules };
  const child = spawn(hermes, ["-w"], { stdio: ["pipe", "pipe", "inherit"] });
  onTestFinished(() => void child.kill());
  // An answer may come after the end of the test.
  child.stdin.on("error", () => {});
  const type = (code: string) => child.stdin.write(`void (0, eval)(${literal(code)})\n`);

  const results: { resolve(value: unknown): void; reject(error: unknown): void }[] = [];
  const failAll = (problem: string) => {
    for (const { reject } of results) reject(new Error(problem));
  };
  child.on("exit", (status) => failAll(`Hermes ended with status ${status}.`));
  createInterface(child.stdout).on("line", async (line) => {
    const [, encoded] = line.split("@@");
    if (!encoded) return line.includes("Uncaught") && failAll(line);
    const { id, name, args, value, error } = JSON.parse(decodeURIComponent(encoded));
    if (!name) return error ? results[id].reject(error) : results[id].resolve(value);
    const outcome = await (async () => ({ value: await host[name](...args) }))().catch(
      (thrown) => ({ error: thrown.message }),
    );
    type(`answer(${id}, ${literal(outcome)})`);
  });

  type(`var entropy = [${[...randomBytes(1024)]}]`);
  type(script);
  return (expression) =>
    new Promise((resolve, reject) => {
      type(`report(${results.push({ resolve, reject }) - 1}, () => (${expression}))`);
    });
}
