/** How `{{id}}`, `${ID}`, `<id>`, `[id]`, `%ID%` and `$ID` begin. */
const TEMPLATE_MARKS = ["{", "$", "<", "[", "%"];
/** Samples write `YOUR_CLIENT_ID`, `insert-client-id-here` and the like. */
const FIRST_WORDS = ["your", "insert", "enter", "paste", "replace"];
/** Active Directory writes real ids in this way. */
const GUID_IN_BRACES = /^\{[\da-f-]{36}\}$/i;

/** Whether a client id is still what a sample or a template had in its place. */
export function isPlaceholder(clientId: string): boolean {
  if (typeof clientId !== "string" || GUID_IN_BRACES.test(clientId)) return false;
  if (TEMPLATE_MARKS.some((mark) => clientId.startsWith(mark))) return true;
  const [first = "", ...others] = clientId.toLowerCase().split(/[^a-z]+/);
  return FIRST_WORDS.includes(first) && (others.includes("id") || others.includes("clientid"));
}
