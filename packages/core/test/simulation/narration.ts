// Puts a run into words.
import { HOUR, MINUTE, SECOND } from "./scheduler.js";
import type { World } from "./world.js";

export function duration(ms: number): string {
  const units = [
    [HOUR, "h"],
    [MINUTE, "min"],
    [SECOND, "s"],
  ] as const;
  const [size, unit] = units.find(([size]) => Math.abs(ms) >= size) ?? [1, "ms"];
  return `${ms / size} ${unit}`;
}

/** Calls and faults stand at the margin, and what the ports saw is indented. */
export function narrate({ setting, log, violation }: World): string {
  const facts = [
    `provider: ${setting.provider}`,
    `rotation: ${setting.rotation}`,
    !setting.consented && "no consent beforehand",
    !setting.storeHasForceRemove && "no forceRemove",
    !setting.storeHasReserve && "no reserve",
    !setting.locksExpire && "locks never expire",
  ];
  return [
    facts.filter(Boolean).join("; "),
    ...log.map(({ at, text }) => `${new Date(at).toISOString().slice(11, 23)}  ${text}`),
    violation ? `BROKEN: ${violation.rule} (${violation.detail})` : "All invariants hold.",
  ].join("\n");
}
