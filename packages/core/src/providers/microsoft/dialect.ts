import type { ProviderDialect } from "../../protocol/provider.js";
import { SCHEME_WITH_HOST } from "../../protocol/redirect-uri.js";

/** How Microsoft Entra differs, for `microsoft()` and for an Entra issuer that is discovered. */
export function microsoftDialect(): ProviderDialect {
  const graph = "(?:https://graph\\.microsoft\\.com/)?";
  const signIn = "(openid|profile|email|offline_access)";
  const named = "(?!\\S*\\.default\\b)[^/ ]+";
  const sameApi = `(${graph}${named} ${graph}|(?<api>\\S+/)${named} \\k<api>)${named}$`;
  return {
    // Names come back in their registered case, and a name with no API in front is Graph's.
    scopeCovers: `^${graph}(\\S+) ${graph}\\1$`,
    // `.default` comes back as the permissions that it stands for, and only Graph lists the others.
    unlistedScopes: "^(openid|profile|email)$|\\.default$",
    // A token is for one API, and `.default` may be combined with the sign-in scopes only.
    scopeConflicts: `^(?!${signIn} |.* ${signIn}$|${sameApi})`,
    // Where users may not consent, `prompt=consent` stops them even after an admin has consented.
    offlineNeedsNoConsent: true,
    redirectUriPattern: SCHEME_WITH_HOST,
    refusals: [
      { match: "^authorization_declined", code: "access_denied" },
      { match: "^bad_verification_code", code: "invalid_grant" },
      {
        match: "AADSTS(7000218|9002327)\\b",
        code: "invalid_client",
        hint: "Register the redirect URI under Mobile and desktop applications. For the device flow, turn on Allow public client flows.",
      },
      {
        match: "AADSTS700025\\b",
        code: "invalid_client",
        hint: "Remove the client secret: a public client must not send one.",
      },
      {
        match: "AADSTS(700016|50194|50059|90002|9002331|9002332)\\b",
        code: "invalid_client",
        hint: "Check the client id, and that the tenant fits the app's supported account types. A single-tenant app needs its tenant's id.",
      },
      {
        match: "AADSTS(65001|90094)\\b",
        hint: "Sign in again and consent. If users may not consent, ask an admin to grant consent for the app.",
      },
      {
        match: "AADSTS(50076|50078|50079|70043)\\b",
        code: "reauthentication_required",
      },
      {
        match: "AADSTS(50105|53003)\\b",
        hint: "The organisation blocks this sign-in. Ask an admin to assign you to the app, or to check Conditional Access.",
      },
      {
        match: "AADSTS(70011|28000)\\b",
        hint: "Check each scope. Ask for one API at a time, and do not mix .default with named permissions.",
      },
    ],
    hints: {
      sign_in_timeout:
        "Sign in again, and look for an AADSTS error in the browser. AADSTS50011 means that the redirect URI is not registered: add http://127.0.0.1 in the app's manifest.",
    },
  };
}
