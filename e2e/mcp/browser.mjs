/**
 * A user who agrees to everything: follows redirects with cookies, and approves fastmcp's consent
 * form. Gives the last address, and does not request one that starts with `stopAt`.
 */
export async function browse(firstUrl, stopAt) {
  const cookies = new Map();
  let [url, form] = [new URL(firstUrl), undefined];
  while (!stopAt || !url.href.startsWith(stopAt)) {
    const headers = { accept: "text/html", cookie: [...cookies.values()].join("; ") };
    const method = form ? "POST" : "GET";
    // In the usual mode, better-auth takes this for a script and answers with JSON.
    const init = { method, body: form, headers, redirect: "manual", mode: "same-origin" };
    const response = await fetch(url, init);
    const page = await response.text();
    if (response.status >= 400) throw new Error(`${url.pathname}: ${response.status} ${page}`);
    for (const line of response.headers.getSetCookie()) {
      cookies.set(line.split("=")[0], line.split(";")[0]);
    }
    const transaction_id = /name="transaction_id" value="(.+?)"/.exec(page)?.[1];
    form = transaction_id && new URLSearchParams({ transaction_id, action: "approve" });
    const next = form
      ? /<form[^>]* action="(.+?)"/.exec(page)[1]
      : response.headers.get("location");
    if (!next) break;
    url = new URL(next, url);
  }
  return url;
}

/** That user, as our launcher. An error page ends the sign-in, which would wait for minutes. */
export function launcher(onVisit) {
  return {
    async open(url, sink) {
      onVisit?.();
      await browse(url).catch((error) => sink.fail(error));
    },
  };
}
