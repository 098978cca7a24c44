/** A dialect is JSON, so it holds regular expressions as text. An absent one matches nothing. */
export function matches(pattern: string | undefined, text: string): boolean {
  return !!pattern && RegExp(pattern, "i").test(text);
}
