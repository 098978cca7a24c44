import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { here } from "./support.mjs";

/** What an app imports from each library to sign in, refresh and revoke. */
const IMPORTS = {
  "@native-oauth/core": "createClient, google, fetchTransport, webCrypto, systemClock",
  oauth4webapi: `generateRandomCodeVerifier, generateRandomState, calculatePKCECodeChallenge, None,
    validateAuthResponse, authorizationCodeGrantRequest, processAuthorizationCodeResponse,
    refreshTokenGrantRequest, processRefreshTokenResponse, revocationRequest,
    processRevocationResponse`,
  "openid-client": `Configuration, randomPKCECodeVerifier, randomState, calculatePKCECodeChallenge,
    buildAuthorizationUrl, authorizationCodeGrant, refreshTokenGrant, tokenRevocation`,
  "@badgateway/oauth2-client": "OAuth2Client, OAuth2Fetch, generateCodeVerifier",
  "google-auth-library": "OAuth2Client",
};

/** A whole desktop app with each library: the browser, a listener, and any storage that it has. */
const APPS = {
  "native-oauth": `import { createDesktopClient } from "@native-oauth/desktop";
    const client = await createDesktopClient({ appName: "app", clientFile: "client_secret.json" });
    const session = await client.authorize({ scopes: ["drive.readonly"] });
    await session.fetch("https://www.googleapis.com/drive/v3/files");`,
  "@google-cloud/local-auth": 'export { authenticate } from "@google-cloud/local-auth";',
  "msal-node, with its extensions and open": `export { default as open } from "open";
    export { PublicClientApplication } from "@azure/msal-node";
    export { PersistenceCachePlugin, PersistenceCreator } from "@azure/msal-node-extensions";`,
};

const NATIVE_ADDONS = ["keytar", "@azure/msal-node-runtime", "*.node"];

async function minify(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: here(".") },
    bundle: true,
    minify: true,
    format: "esm",
    platform: "node",
    external: NATIVE_ADDONS,
    write: false,
  });
  return outputFiles[0].text;
}

export const bundle = (library) => minify(`export { ${IMPORTS[library]} } from "${library}";`);

export async function appKilobytes(name) {
  return Buffer.byteLength(await minify(APPS[name])) / 1000;
}

export async function appSizes() {
  const sizes = {};
  for (const name of Object.keys(APPS)) sizes[name] = await appKilobytes(name);
  return sizes;
}

export const kilobytes = (code) => gzipSync(code, { level: 9 }).length / 1000;

export async function bundleSizes() {
  const sizes = {};
  for (const library of Object.keys(IMPORTS)) sizes[library] = kilobytes(await bundle(library));
  // Text with a space between words is a message or a hint. This cut is only fit for weighing.
  const sentences = /"[A-Z]?[a-z][\w'-]*[ ,:][\w ',.:;()/-]*"|`[A-Z][a-z]* [^`]*`/g;
  const mute = (await bundle("@native-oauth/core")).replace(sentences, '""');
  return { ...sizes, "(@native-oauth/core without its messages)": kilobytes(mute) };
}
