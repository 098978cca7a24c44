/** Some servers put a key or an id into the path. A part that looks like one is left out. */
export function withoutIds(address: string): string {
  return address.replace(/(\/\/?)([^/]+)/g, (all, slashes: string, part: string) =>
    slashes === "//" || part.length < 16 || /^[a-z._-]+$/.test(part) ? all : "/[redacted]",
  );
}
