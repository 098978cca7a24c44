// Prints the reply to a GET of the address in the first argument, or the error.
import { desktopTransport } from "@native-oauth/desktop";

const outcome = await desktopTransport()(process.argv[2], {}).then(
  (response) => response.json(),
  ({ code, message, hint }) => ({ code, message, hint }),
);
console.log(JSON.stringify(outcome));
