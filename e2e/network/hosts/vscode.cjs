// Applies @vscode/proxy-agent to Node's modules, as VS Code does for every extension.
const [http, https, net, tls] = ["http", "https", "net", "tls"].map((name) => require(name));
const vscode = require("@vscode/proxy-agent");

const ignore = () => {};
const settings = {
  resolveProxy: async () => "DIRECT",
  getProxyURL: ignore,
  getProxySupport: () => "override",
  getNoProxyConfig: () => [],
  isAdditionalFetchSupportEnabled: () => true,
  isUseHostProxyEnabled: () => true,
  addCertificatesV1: () => false,
  addCertificatesV2: () => true,
  loadSystemCertificatesFromNode: () => false,
  loadAdditionalCertificates: async () => [
    require("node:fs").readFileSync(process.env.NODE_EXTRA_CA_CERTS, "utf8"),
  ],
  log: { trace: ignore, debug: ignore, info: ignore, warn: ignore, error: ignore },
  getLogLevel: () => vscode.LogLevel.Off,
  proxyResolveTelemetry: ignore,
  env: process.env,
};
const { resolveProxyWithRequest, resolveProxyURL } = vscode.createProxyResolver(settings);
for (const module of [http, https]) {
  Object.assign(module, vscode.createHttpPatch(settings, module, resolveProxyWithRequest));
}
Object.assign(net, vscode.createNetPatch(settings, net));
Object.assign(tls, vscode.createTlsPatch(settings, tls));
if (process.env.PATCH_FETCH) {
  globalThis.fetch = vscode.createFetchPatch(settings, fetch, resolveProxyURL);
}
