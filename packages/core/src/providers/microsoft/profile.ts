import { invalidArgument } from "../../base/errors.js";
import { isText } from "../../base/json.js";
import { ANY_TENANT, type Provider } from "../../protocol/provider.js";
import { microsoftDialect } from "./dialect.js";

const ORIGIN = "https://login.microsoftonline.com";
/** The tenant of all personal Microsoft accounts. */
const CONSUMERS = "9188040d-6c67-4c5b-b112-36a304b66dad";
const TENANT_ID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;
const DOMAIN = /^[a-z\d-]+(\.[a-z\d-]+)+$/;

/** Options of `microsoft`. */
export interface MicrosoftOptions {
  /**
   * Who can sign in: `common` (the default) for anyone, `organizations` for work and school
   * accounts, `consumers` for personal accounts, or one tenant's id or domain.
   */
  tenant?: string | undefined;
}

/** Microsoft Entra's endpoints and differences. It makes no request. */
export function microsoft(options: MicrosoftOptions = {}): Provider {
  // A misspelt option would otherwise let every tenant in.
  const { tenant: given = "common", ...unknown } = options;
  const tenant =
    isText(given) && Object.keys(unknown).length === 0 ? given.trim().toLowerCase() : "";
  const isDomain = DOMAIN.test(tenant);
  const id = tenant === "consumers" ? CONSUMERS : TENANT_ID.exec(tenant)?.[0];
  if (!id && !isDomain && tenant !== "common" && tenant !== "organizations") {
    const expected = "{ tenant } with common, organizations, consumers, or a tenant's id or domain";
    throw invalidArgument("tenant", expected);
  }
  const base = `${ORIGIN}/${tenant}`;
  return {
    issuer: `${ORIGIN}/${id ?? ANY_TENANT}/v2.0`,
    authorizationEndpoint: `${base}/oauth2/v2.0/authorize`,
    tokenEndpoint: `${base}/oauth2/v2.0/token`,
    deviceAuthorizationEndpoint: `${base}/oauth2/v2.0/devicecode`,
    // A domain does not tell its tenant's id, so with keys `verifyIdToken` would pass any tenant.
    ...(isDomain ? {} : { jwksUri: `${base}/discovery/v2.0/keys` }),
    apiHosts: [
      "graph.microsoft.com",
      "management.azure.com",
      "outlook.office.com",
      "outlook.office365.com",
    ],
    dialect: microsoftDialect(),
  };
}
