import { userinfo } from "./api.js";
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
import { certificates, discovery, PICTURE_PATH, picture } from "./identity.js";
import { CONSENT_PATH } from "./pages.js";
import type { State } from "./state.js";
import { revoke, token } from "./token.js";

/** An endpoint. A `page` shows its errors as HTML; only an `api` is open to other origins. */
export interface Route {
  kind: "page" | "api" | "control";
  handle(state: State, call: Call): Reply | Promise<Reply>;
}

/** The paths of the authorization endpoint, new and old. */
export const AUTHORIZE_PATHS = ["/o/oauth2/v2/auth", "/o/oauth2/auth"];

const page = (handle: Route["handle"]): Route => ({ kind: "page", handle });
const api = (handle: Route["handle"]): Route => ({ kind: "api", handle });

/** Google's paths from all its hosts, by method and path. */
export const ROUTES: Record<string, Route> = {
  ...Object.fromEntries(AUTHORIZE_PATHS.map((path) => [`GET ${path}`, page(authorize)])),
  [`POST ${CONSENT_PATH}`]: page(submitConsent),
  "GET /device": page(verifyDevice),
  "POST /device/code": api(startDevice),
  "POST /token": api(token),
  "POST /o/oauth2/token": api(token),
  "POST /oauth2/v4/token": api(token),
  "POST /revoke": api(revoke),
  "GET /.well-known/openid-configuration": api(discovery),
  "GET /oauth2/v3/certs": api(certificates),
  "GET /v1/userinfo": api(userinfo),
  "POST /v1/userinfo": api(userinfo),
  "GET /oauth2/v3/userinfo": api(userinfo),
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
