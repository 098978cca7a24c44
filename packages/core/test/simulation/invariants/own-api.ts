// Each session hands out only tokens of its own API. A restored session has the API that the
// sign-in was made for.
import type { World } from "../world.js";

export function watchOwnApi(world: World): void {
  world.watchers.push((event) => {
    if (event.type !== "token handed out") return;
    const { token, call } = event;
    if (token.api === call.session?.api) return;
    const detail = `${token.text} is for ${token.api}, and the session for ${call.session?.api}`;
    world.fail("a session hands out another API's token", detail);
  });
}
