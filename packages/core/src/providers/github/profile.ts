import { invalidArgument } from "../../base/errors.js";
import { isObject, isText } from "../../base/json.js";
import type { Provider } from "../../protocol/provider.js";
import { githubDialect } from "./dialect.js";

const HOST_AND_PORT = /^[a-z\d-]+(\.[a-z\d-]+)*(:\d{1,5})?$/;

/** Options of `github`. */
export interface GitHubOptions {
  /**
   * An Enterprise Server, such as `github.example.com`, or an enterprise with data residency, such
   * as `example.ghe.com`. Default: `github.com`.
   */
  host?: string | undefined;
}

/** GitHub's endpoints and differences, for OAuth apps and GitHub Apps. It makes no request. */
export function github(): Provider;
/** The same, at another host. */
export function github(options?: GitHubOptions): Provider;
export function github(options: GitHubOptions = {}): Provider {
  const host = hostOf(options);
  const { api, apiHosts } = apiOf(host);
  return {
    issuer: `https://${host}/login/oauth`,
    authorizationEndpoint: `https://${host}/login/oauth/authorize`,
    tokenEndpoint: `https://${host}/login/oauth/access_token`,
    deviceAuthorizationEndpoint: `https://${host}/login/device/code`,
    revocationEndpoint: `${api}/applications/{client_id}/token`,
    apiHosts,
    dialect: githubDialect(host),
  };
}

function hostOf(options: GitHubOptions): string {
  // A misspelt option would otherwise send an enterprise's client secret to github.com.
  const { host: given = "github.com", ...unknown } = isObject(options) ? options : { host: "" };
  if (Object.keys(unknown).length > 0) throw invalidArgument("options of github", "only { host }");
  const typed = isText(given) ? given.trim().toLowerCase() : "";
  const host = typed
    .replace(/^https:\/\//, "")
    .replace(/\/$/, "")
    .replace(/:443$/, "");
  if (!HOST_AND_PORT.test(host)) {
    throw invalidArgument("GitHub host", "{ host } with a name such as github.example.com");
  }
  // On GitHub's own domains, a name such as api.github.com is no server of its own.
  if (host.endsWith(".github.com")) return "github.com";
  return host.endsWith(".ghe.com") ? host.split(".").slice(-3).join(".") : host;
}

function apiOf(host: string): { api: string; apiHosts: string[] } {
  if (host === "github.com" || host.endsWith(".ghe.com")) {
    const raw = host === "github.com" ? "raw.githubusercontent.com" : `raw.${host}`;
    return { api: `https://api.${host}`, apiHosts: [`api.${host}`, `uploads.${host}`, raw, host] };
  }
  // An Enterprise Server uses the two subdomains if its subdomain isolation is on.
  const name = host.replace(/:\d+$/, "");
  return { api: `https://${host}/api/v3`, apiHosts: [name, `uploads.${name}`, `raw.${name}`] };
}
