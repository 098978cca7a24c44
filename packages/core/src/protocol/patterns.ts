/** A dialect is JSON, so it holds regular expressions as text. An absent one matches nothing. */
export function matches(pattern: string | undefined, text: string): boolean {
  return !!pattern && RegExp(pattern, "i").test(text);
}

/** The pattern for any one of these texts, taken literally. Profiles write their lists with it. */
export function anyOf(texts: readonly string[]): string {
  return `(?:${texts.map((text) => text.replace(/[.*+?^${}()|[\]\\]/g, "\\$&")).join("|")})`;
}

/** The pattern for exactly one of these texts. */
export function exactly(...texts: string[]): string {
  return `^${anyOf(texts)}$`;
}

/** A refusal's `match` for an error of one of these names. */
export function named(...names: string[]): string {
  return `^${anyOf(names)}:`;
}

/** A refusal's `match` for an error of this name whose description has one of these phrases. */
export function saying(name: string, ...phrases: string[]): string {
  return `${named(name)}.*${anyOf(phrases)}`;
}
