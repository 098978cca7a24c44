/** A long part of a path that is not just lower-case words. */
function looksLikeId(part: string): boolean {
  return part.length >= 16 && !/^[a-z._-]+$/.test(part);
}

/** Some servers put a key or an id into the path. A part that looks like one is left out. */
export function withoutIds(address: string): string {
  return address.replace(/(\/\/?)([^/]+)/g, (all, slashes: string, part: string) => {
    const isHost = slashes === "//";
    return !isHost && looksLikeId(part) ? "/[redacted]" : all;
  });
}
