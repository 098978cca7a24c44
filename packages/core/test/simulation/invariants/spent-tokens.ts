// No spent refresh token is sent outside the documented window.
//
// THE WINDOW (security.md) opens when the provider spends a token, and closes when its successor is
// stored. A second request may fall into it only after a mishap to the first: the reply was lost or
// came too late, or its process crashed, lost the lock or could not save. A request may also arrive
// after the window has closed, if its own sender had crashed, lost the lock or given up waiting.
// Nothing excuses a process that has received the successor.
//
// To keep the window short, a token that may rotate is sent only under the lock, with room reserved.
import type { Exchange, Process, Token, World } from "../world.js";

interface Spending {
  exchange: Exchange;
  token: Token;
  successor: Token;
}

const isCutOff = ({ process, signal, holds }: Exchange): boolean =>
  process.crashed || Boolean(signal?.aborted) || holds.some((hold) => hold.lost);

export function watchSpentTokens(world: World): void {
  const { rotation, storeHasReserve } = world.setting;
  const spendings: Spending[] = [];
  const stored = new Set<Token>();
  const lastStoreFailure = new Map<Process, number>();
  const spendingsOf = (token: Token | undefined): Spending[] =>
    spendings.filter((spending) => spending.token === token);

  const hadMishap = ({ exchange }: Spending): boolean =>
    exchange.reply === "lost" ||
    isCutOff(exchange) ||
    (lastStoreFailure.get(exchange.process) ?? 0) > exchange.sent;

  function sent({ process, token, holds }: Exchange): void {
    const detail = `${process.name} sends ${token?.text}`;
    if (!holds.some((hold) => hold.reserved || !storeHasReserve)) {
      world.fail("a token that may rotate is sent with no room to save the next", detail);
    }
    const knowsBetter = ({ exchange }: Spending): boolean =>
      exchange.process === process && exchange.reply === "delivered" && !exchange.signal?.aborted;
    if (spendingsOf(token).some(knowsBetter)) {
      world.fail("a spent token is sent by the process that got its successor", detail);
    }
  }

  function returned(exchange: Exchange, token: Token): void {
    const isOpen = (spending: Spending): boolean =>
      hadMishap(spending) && !stored.has(spending.successor);
    if (isCutOff(exchange) || spendingsOf(token).every(isOpen)) return;
    const detail = `${exchange.process.name} sends ${token.text}`;
    world.fail("a spent token is sent outside the window", detail);
  }

  if (rotation === "none") return;
  world.watchers.push((event) => {
    if (event.type === "request sent" && event.exchange.kind === "refresh") sent(event.exchange);
    if (event.type === "token spent") spendings.push(event);
    if (event.type === "spent token returned") returned(event.exchange, event.token);
    if (event.type === "written") for (const token of event.tokens) stored.add(token);
    if (event.type === "store failed" && event.access !== "read")
      lastStoreFailure.set(event.process, world.scheduler.moment());
  });
}
