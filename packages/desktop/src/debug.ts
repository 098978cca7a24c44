import { type Observer, observer } from "@native-oauth/core";
import { environment } from "./environment.js";

/** The app's observer and, with NATIVE_OAUTH_DEBUG=1, a trace on stderr beside it. */
export function withDebugTrace(own: Observer | undefined): Observer | undefined {
  if (!/^(1|true)$/i.test(environment("NATIVE_OAUTH_DEBUG") ?? "")) return own;
  const debug = observer({ onTrace: (line) => console.error("native-oauth: %s", line) });
  return {
    see(report, client) {
      debug.see(report, client);
      own?.see(report, client);
    },
    transport: (transport, clock) =>
      debug.transport(own?.transport(transport, clock) ?? transport, clock),
  };
}
