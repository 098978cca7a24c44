import { step } from "../src/machines/step.js";

function deepFreeze(value) {
  if (typeof value !== "object" || value === null || value instanceof Error) return value;
  Object.values(value).forEach(deepFreeze);
  return Object.freeze(value);
}

/** Every step from every state that any sequence of the events can reach. */
export function explore(table, start, events) {
  const states = new Map([["start", start]]);
  const edges = [];
  for (const from of states.values()) {
    for (const event of events) {
      const { state: to, effects } = step(table, deepFreeze(from), deepFreeze(event));
      edges.push({ from, event, to, effects, has: (type) => effects.some((e) => e.type === type) });
      states.set(JSON.stringify(to), to);
    }
  }
  return edges;
}

export function listedTransitions(table) {
  return Object.entries(table).flatMap(([from, row]) =>
    Object.entries(row).map(([type, { to }]) => `${from} ${type} ${to}`),
  );
}
