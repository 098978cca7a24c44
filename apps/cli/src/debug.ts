import { PROGRAM } from "./names.js";
import { tell } from "./terminal.js";
import { VERSION } from "./version.js";

/** With NATIVE_OAUTH_DEBUG=1, puts what a bug report needs around the library's trace. */
export function traceRun(): void {
  if (!/^(1|true)$/i.test(process.env.NATIVE_OAUTH_DEBUG ?? "")) return;
  // Not the arguments, which may hold secrets.
  tell(
    `${PROGRAM}: version ${VERSION}, Node ${process.version}, ${process.platform} ${process.arch}`,
  );
  process.on("exit", (code) => tell(`${PROGRAM}: exit ${code}`));
}
