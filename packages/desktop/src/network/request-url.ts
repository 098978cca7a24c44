/** The address in the first argument of `fetch`. Plain JavaScript may also pass a `URL`. */
export function urlOf(input: string | Request): string {
  return (input as Request).url ?? String(input);
}
