import type { Provider } from "@native-oauth/core";
import { schemeRedirectUri } from "@native-oauth/scheme-redirect";

export const provider: Provider = {
  issuer: "https://login.example.com",
  authorizationEndpoint: "https://login.example.com/authorize",
  tokenEndpoint: "https://login.example.com/token",
};
export const clientId = "CLIENT_ID";
/** The scheme is the one in AndroidManifest.xml and Info.plist. */
export const redirectUri = schemeRedirectUri("com.example.app");
export const scopes = ["openid", "email", "offline_access"];
export const apiUrl = "https://login.example.com/userinfo";
