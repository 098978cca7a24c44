import type { PageContent } from "./page-text.js";

const STYLE = `
:root { color-scheme: light dark; --page: #f4f5f7; --card: #fff; --line: #dfe2e7; --text: #1b1f27;
  --muted: #596170; --signed_in: #15803d; --partial: #a85b00; --failed: #c62828; --ignored: #596170 }
@media (prefers-color-scheme: dark) {
  :root { --page: #111318; --card: #1b1e25; --line: #30353f; --text: #eceef2;
    --muted: #a4acba; --signed_in: #5bd68a; --partial: #f2b84b; --failed: #ff8a80; --ignored: #a4acba }
}
* { box-sizing: border-box }
body { display: grid; place-items: center; min-height: 100vh; margin: 0; padding: 1.5rem;
  background: var(--page); color: var(--text); font: 1rem/1.5 system-ui, sans-serif }
main { width: 100%; max-width: 30rem; padding: 2.25rem 2rem 1.75rem; background: var(--card);
  border: 1px solid var(--line); border-radius: 1rem; text-align: center; overflow-wrap: anywhere }
svg { width: 3.5rem; height: 3.5rem; fill: none; stroke: currentColor; stroke-width: 3;
  stroke-linecap: round; stroke-linejoin: round }
circle { fill: currentColor; stroke: none; opacity: .14 }
h1 { margin: .5rem 0; font-size: 1.4rem; font-weight: 600; line-height: 1.3; text-wrap: balance }
p { margin: .5rem 0 0 }
ul { margin: .75rem 0 0; padding: .5rem .75rem; background: var(--page); border-radius: .5rem;
  list-style: none; text-align: start; direction: ltr }
ul, .footnote { font: .8rem/1.9 ui-monospace, monospace }
.detail, .next, .footnote { color: var(--muted) }
.next { margin-top: 1.5rem; padding-top: 1.25rem; border-top: 1px solid var(--line); font-size: .9rem }
`;

const ICONS: Record<PageContent["kind"], string> = {
  signed_in: "M15 25l6 6 12-13",
  partial: "M24 14v12m0 7v.5",
  failed: "M17 17l14 14m0-14L17 31",
  ignored: "M24 14v10l7 5",
};

/** The built-in page. `content` is already escaped. */
export function defaultLayout(content: PageContent): string {
  const { kind, lang, title, items } = content;
  const paragraph = (part: "message" | "detail" | "next" | "footnote"): string =>
    content[part] && `<p class="${part}">${content[part]}</p>`;
  const list = items.map((item) => `<li>${item}</li>`).join("");

  return `<!doctype html>
<html lang="${lang}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${title}</title>
<style>${STYLE}</style>
<main dir="auto">
<svg viewBox="0 0 48 48" style="color: var(--${kind})" aria-hidden="true">
<circle cx="24" cy="24" r="24"/><path d="${ICONS[kind]}"/>
</svg>
<h1>${title}</h1>
${paragraph("message")}${paragraph("detail")}${list && `<ul>${list}</ul>`}
${paragraph("next")}${paragraph("footnote")}
</main>
`;
}
