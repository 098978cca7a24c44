// An account that is named by an email address is only for the user of that address.
import { OAuthError } from "../base/errors.js";
import { type JsonObject, textOf } from "../base/json.js";
import { sanitize } from "../base/text.js";
import { isEmailAddress } from "./authorization-request.js";
import type { ProviderDialect } from "./provider.js";

/** One spelling for all the addresses that reach a mailbox. */
function mailboxOf(address: string, { mailboxDomains, ignoredInEmail }: ProviderDialect): string {
  const mailbox = address.toLowerCase();
  if (ignoredInEmail !== undefined) return mailbox.replace(RegExp(ignoredInEmail, "g"), "");
  const [name = "", domain = ""] = mailbox.split("@");
  if (!mailboxDomains?.includes(domain)) return mailbox;
  const [untagged = ""] = name.split("+");
  return `${untagged.replaceAll(".", "")}@${mailboxDomains[0]}`;
}

/** Throws if the ID token's claims name addresses, and the account's is not among them. */
export function checkAccountAddress(
  account: string,
  claims: JsonObject,
  dialect: ProviderDialect = {},
): void {
  if (!isEmailAddress(account)) return;
  const { signInNameClaim } = dialect;
  const signInName = signInNameClaim && textOf(claims[signInNameClaim]);
  // A sign-in name may be a phone number, which says nothing about the address.
  const signInAddress = signInName && isEmailAddress(signInName) ? signInName : undefined;
  const addresses = [signInAddress, textOf(claims.email)].filter((one) => one !== undefined);
  const [signedInAs] = addresses;
  const wanted = mailboxOf(account, dialect);
  if (!signedInAs || addresses.some((address) => mailboxOf(address, dialect) === wanted)) return;

  const hint = `Sign in again and choose ${account}, or use another account name.`;
  throw new OAuthError(
    "account_mismatch",
    `Signed in as ${sanitize(signedInAs)}, not as ${account}. Nothing was stored.`,
    signInNameClaim && !signInName
      ? `${hint} If that is this user's sign-in name, add the profile scope, which shows it.`
      : hint,
  );
}
