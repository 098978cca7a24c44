// What the rows of the sign-in and device tables have in common.
import { IMPOSSIBLE, ignore } from "./step.js";

function sameCell<Type extends string, Cell>(
  types: readonly Type[],
  cell: Cell,
): Record<Type, Cell> {
  return Object.fromEntries(types.map((type) => [type, cell])) as Record<Type, Cell>;
}

/**
 * Most events answer one effect, so they can come only in a state that has asked for them. This
 * gives a state's cells for the answers that it does not await; it must write the others itself.
 */
export function impossibleExcept<Answer extends string, Awaited extends Answer>(
  answers: readonly Answer[],
  ...awaited: Awaited[]
): Record<Exclude<Answer, NoInfer<Awaited>>, typeof IMPOSSIBLE> {
  const others = answers.filter((answer) => !awaited.includes(answer as Awaited));
  return sameCell(others, IMPOSSIBLE);
}

/** The row of a final state. Effects that were under way may still answer. */
export function afterTheEnd<Type extends string>(
  types: readonly Type[],
): Record<Type, ReturnType<typeof ignore>> {
  return sameCell(types, ignore("The sign-in is over."));
}
