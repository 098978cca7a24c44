import type { Emulator } from "./emulator.js";
import type { FaultHandle } from "./faults.js";
import { apiError, type Call, json, jsonObject, type Reply } from "./http.js";
import type { Route } from "./routes.js";
import type { State } from "./state.js";

const METHODS = [
  "consent",
  "consentDevice",
  "addClient",
  "setClientState",
  "addUser",
  "configure",
  "advance",
  "stub",
  "issueRefreshToken",
  "revokeGrant",
  "rotateKeys",
  "issueAppCheckToken",
  "issueServiceAccountKey",
  "signEvent",
  "pushEvent",
  "replayEvent",
  "eventDeliveries",
] as const satisfies (keyof Emulator)[];

/** The command's way to the controls: `POST /emulator/NAME` with `{"args": [...]}`. */
export function controlRoutes(emulator: Emulator): Record<string, Route> {
  const faults: FaultHandle[] = [];
  const controls: Record<string, (...args: never[]) => unknown> = {
    ...Object.fromEntries(METHODS.map((name) => [name, emulator[name].bind(emulator)])),
    fault(...args: Parameters<Emulator["fault"]>): void {
      faults.push(emulator.fault(...args));
    },
    releaseFaults(): void {
      for (const fault of faults.splice(0)) fault.release();
    },
    requests: () => emulator.requests.filter(({ path }) => !path.startsWith("/emulator/")),
    appCheckCounts: () => emulator.appCheckCounts,
  };

  const routes = Object.entries(controls).map(([name, control]): [string, Route] => {
    async function handle(_state: State, call: Call): Promise<Reply> {
      // Browsers send Origin with every POST, so no web page can work the controls.
      if (call.headers.origin !== undefined)
        throw apiError(403, "Controls are closed to browsers.");
      const { args = [], ...others } = jsonObject(call.text || "{}");
      if (!Array.isArray(args) || Object.keys(others).length > 0) {
        throw apiError(400, 'The body must be {"args": [...]}, with the arguments in order.');
      }
      return json({ result: await Reflect.apply(control, undefined, args) });
    }
    return [`POST /emulator/${name}`, { kind: "control", handle }];
  });
  return Object.fromEntries(routes);
}
