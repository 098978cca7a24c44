import { base64, utf8 } from "../../base/encoding.js";
import { textOf } from "../../base/json.js";

/**
 * Google's App Check for iOS clients, as a client's `extraParameters`. The source is asked for a
 * new limited-use token at each sign-in. If it fails, a placeholder goes in its place, as from
 * Google's SDK: the sign-in still works while the console only monitors.
 */
export function appCheck(
  getLimitedUseToken: () => Promise<string>,
): () => Promise<Record<string, string>> {
  return async () => {
    const token = await Promise.resolve()
      .then(getLimitedUseToken)
      .then(textOf, () => undefined);
    return {
      client_assertion_type: "urn:ietf:params:oauth:client-assertion-type:appcheck",
      client_assertion: token ?? base64(utf8('{"error":"UNKNOWN_ERROR"}')),
    };
  };
}
