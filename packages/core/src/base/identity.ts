/** Who signed in, from the checked claims of the ID token. */
export interface Identity {
  /** The provider's permanent id for the user. Key your data on this, not on `email`. */
  readonly subject: string;
  readonly email?: string;
  readonly emailVerified?: boolean;
  readonly name?: string;
  readonly picture?: string;
  /** The Google Workspace domain, for organisation accounts only. */
  readonly hostedDomain?: string;
  /** The id of the Microsoft tenant (`tid`). */
  readonly tenant?: string;
}
