import { oldUserinfo, userinfo } from "./api.js";
import { authorize } from "./authorize.js";
import { submitConsent } from "./consent.js";
import { startDevice, verifyDevice } from "./device.js";
import { listFiles, uploadFile } from "./drive.js";
import {
  readStream,
  readStreamStatus,
  riscDiscovery,
  updateStream,
  updateStreamStatus,
  verifyStream,
} from "./event-stream.js";
import type { Call, Reply } from "./http.js";
import { certificates, discovery, PICTURE_PATH, pemCertificates, picture } from "./identity.js";
import { CONSENT_PATH } from "./pages.js";
import type { State } from "./state.js";
import { revoke, token } from "./token.js";
import { oldTokenInfo, tokenInfo } from "./token-info.js";

/** An endpoint. A `page` shows its errors as HTML; only an `api` is open to other origins. */
export interface Route {
  kind: "page" | "api" | "control";
  handle(state: State, call: Call): Reply | Promise<Reply>;
}

/** The paths of the authorization endpoint, new and old. */
export const AUTHORIZE_PATHS = ["/o/oauth2/v2/auth", "/o/oauth2/auth"];

const page = (handle: Route["handle"]): Route => ({ kind: "page", handle });
const api = (handle: Route["handle"]): Route => ({ kind: "api", handle });
const getOrPost = (handle: Route["handle"], ...paths: string[]): Record<string, Route> =>
  Object.fromEntries(
    paths.flatMap((path) => ["GET", "POST"].map((method) => [`${method} ${path}`, api(handle)])),
  );

/** Google's paths from all its hosts, by method and path. */
export const ROUTES: Record<string, Route> = {
  ...Object.fromEntries(AUTHORIZE_PATHS.map((path) => [`GET ${path}`, page(authorize)])),
  [`POST ${CONSENT_PATH}`]: page(submitConsent),
  "GET /device": page(verifyDevice),
  "POST /device/code": api(startDevice),
  "POST /token": api(token),
  "POST /o/oauth2/token": api(token),
  "POST /oauth2/v3/token": api(token),
  "POST /oauth2/v4/token": api(token),
  "POST /revoke": api(revoke),
  ...getOrPost(revoke, "/o/oauth2/revoke"),
  "GET /.well-known/openid-configuration": api(discovery),
  "GET /oauth2/v3/certs": api(certificates),
  "GET /oauth2/v1/certs": api(pemCertificates),
  ...getOrPost(tokenInfo, "/tokeninfo", "/oauth2/v3/tokeninfo"),
  ...getOrPost(oldTokenInfo, "/oauth2/v1/tokeninfo", "/oauth2/v2/tokeninfo"),
  ...getOrPost(userinfo, "/v1/userinfo", "/oauth2/v3/userinfo"),
  ...getOrPost(oldUserinfo, "/oauth2/v1/userinfo", "/oauth2/v2/userinfo", "/userinfo/v2/me"),
  [`GET ${PICTURE_PATH}`]: api(picture),
  "GET /drive/v3/files": api(listFiles),
  "POST /upload/drive/v3/files": api(uploadFile),
  "GET /.well-known/risc-configuration": api(riscDiscovery),
  "GET /v1beta/stream": api(readStream),
  "POST /v1beta/stream:update": api(updateStream),
  "GET /v1beta/stream/status": api(readStreamStatus),
  "POST /v1beta/stream/status:update": api(updateStreamStatus),
  "POST /v1beta/stream:verify": api(verifyStream),
};
