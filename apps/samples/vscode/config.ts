// Not in VS Code's settings, where a workspace could point the sign-in at another server.
import { google } from "@native-oauth/desktop";

export const provider = google();
/** A Desktop client. */
export const clientId = "CLIENT_ID";
export const clientSecret = "CLIENT_SECRET";
/** Added to every sign-in, to learn who it is. Most other providers also need `offline_access`. */
export const baseScopes = ["openid", "email"];
/** `true` for a `vscode://` redirect, which needs a `redirectUriPattern`. Google refuses it. */
export const usesUriHandler = false;
