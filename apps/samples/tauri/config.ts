import { google } from "@native-oauth/core";
import { schemeRedirectUri } from "@native-oauth/scheme-redirect";

export const provider = google();
/** An iOS client, which is the kind that Google lets use a scheme. */
export const clientId = "CLIENT_ID";
/** The client's bundle id, and the scheme in tauri.conf.json. */
export const redirectUri = schemeRedirectUri("com.example.app");
export const scopes = ["openid", "email"];
export const apiUrl = "https://openidconnect.googleapis.com/v1/userinfo";
