import { anyOf, exactly, named } from "../../protocol/patterns.js";
import type { ProviderDialect } from "../../protocol/provider.js";
import { SCHEME_WITH_HOST } from "../../protocol/redirect-uri.js";
import { isSovereign } from "./hosts.js";

/** With no API in front these would be Graph's, whose tokens the mail servers refuse. */
const MAIL_SCOPES = ["IMAP.AccessAsUser.All", "POP.AccessAsUser.All", "SMTP.Send"];

/** A refusal's `match` for one of Entra's error numbers, with which its descriptions begin. */
function aadsts(...numbers: number[]): string {
  return `AADSTS${anyOf(numbers.map(String))}\\b`;
}

/** How Microsoft Entra differs, for `microsoft()` and for an Entra issuer that is discovered. */
export function microsoftDialect(issuer = ""): ProviderDialect {
  return {
    tokenPerApi: {
      defaultApi: "https://graph.microsoft.com",
      sharedScopes: ["openid", "profile", "email", "offline_access"],
      exclusiveScopes: [".default"],
    },
    // A sovereign cloud has Exchange at an address of its own.
    scopeSpellings: isSovereign(issuer)
      ? {}
      : { [exactly(...MAIL_SCOPES)]: "https://outlook.office.com/$&" },
    // `.default` comes back as the permissions that it stands for, and only Graph lists the others.
    unlistedScopes: `${exactly("openid", "profile", "email")}|\\.default$`,
    // Where users may not consent, `prompt=consent` stops them even after an admin has consented.
    offlineNeedsNoConsent: true,
    signInNameClaim: "preferred_username",
    redirectUriPattern: SCHEME_WITH_HOST,
    refusals: [
      { match: named("authorization_declined"), code: "access_denied" },
      { match: named("bad_verification_code"), code: "invalid_grant" },
      {
        match: aadsts(7000218, 9002327),
        code: "invalid_client",
        hint: "Register the redirect URI under Mobile and desktop applications. For the device flow, turn on Allow public client flows.",
      },
      {
        match: aadsts(700025),
        code: "invalid_client",
        hint: "Remove the client secret: a public client must not send one.",
      },
      {
        match: aadsts(700016, 50194, 50059, 90002, 9002331, 9002332),
        code: "invalid_client",
        hint: "Check the client id, and that the tenant fits the app's supported account types. A single-tenant app needs its tenant's id.",
      },
      {
        match: aadsts(9002326),
        hint: "The request had an Origin header, as those of a web view or of Tauri's fetch do. Use a transport that sends none.",
      },
      {
        match: aadsts(65001, 90094),
        hint: "Sign in again and consent. If users may not consent, ask an admin to grant consent for the app.",
      },
      { match: aadsts(50076, 50078, 50079, 70043), code: "reauthentication_required" },
      {
        match: aadsts(50105, 53003),
        hint: "The organisation blocks this sign-in. Ask an admin to assign you to the app, or to check Conditional Access.",
      },
      {
        match: aadsts(70011, 28000, 28003),
        hint: "Check each scope. Ask for one API at a time, and do not mix .default with named permissions.",
      },
      {
        match: aadsts(500011),
        hint: "The tenant has no such API. Check what stands before the last slash of each scope.",
      },
      {
        match: aadsts(90009),
        hint: "The app is its own API. Write its scopes as CLIENT_ID/NAME, with no api:// in front.",
      },
      {
        match: aadsts(9010010),
        hint: "Entra takes as resource only the API that the scopes belong to. If you trust this server with that API's token, set resourceParameter to that API or to false (in the command: --param resource=VALUE).",
      },
    ],
    hints: {
      sign_in_timeout:
        "Sign in again, and look for an AADSTS error in the browser. AADSTS50011 means that the redirect URI is not registered: add http://127.0.0.1 in the app's manifest.",
    },
  };
}
