const GLOBAL_CLOUD = "login.microsoftonline.com";

/** Where each of Entra's other clouds signs users in, as msal lists them. */
const SOVEREIGN_CLOUDS = [
  "login.microsoftonline.us",
  "login.partner.microsoftonline.cn",
  "login.sovcloud-identity.de",
  "login.sovcloud-identity.fr",
  "login.sovcloud-identity.sg",
];

/** Which part of Entra an address belongs to, if any. Issuers of one part may stand for each other. */
export function entraCloudOf(url: string): string | undefined {
  const host = /^https:\/\/([\w.-]+)\//.exec(url)?.[1] ?? "";
  const domain = host.slice(host.indexOf(".") + 1);
  // External ID has a host for the tenant's name and another for its id. B2C has only the first.
  if (domain === "ciamlogin.com") return domain;
  const isEntra =
    domain === "b2clogin.com" || host === GLOBAL_CLOUD || SOVEREIGN_CLOUDS.includes(host);
  return isEntra ? host : undefined;
}

export function isSovereign(url: string): boolean {
  return SOVEREIGN_CLOUDS.includes(entraCloudOf(url) ?? "");
}
