import type { ConsentRequest } from "./attempts.js";
import type { DriveFile } from "./drive-files.js";
import type { Refusal, Reply } from "./http.js";
import { fullScope } from "./scopes.js";
import type { EmulatorUser } from "./users.js";

/** Where the consent page sends its form. */
export const CONSENT_PATH = "/signin/oauth/consent";

const DESCRIPTIONS = new Map(
  Object.entries({
    openid: "Know which account is yours",
    email: "See your e-mail address",
    profile: "See your name",
    drive: "See, change and delete all your Drive files",
    "drive.readonly": "See and download your Drive files",
    "drive.metadata.readonly": "See the names of your Drive files",
    "drive.file": "Use the Drive files that you open with this app",
    "calendar.readonly": "See your calendars",
  }).map(([name, description]) => [fullScope(name), description]),
);

const STYLE = `
:root { color-scheme: light dark; --page: #f3f5f9; --card: #fff; --text: #1b1f27; --soft: #586070;
  --line: #d8dde6; --accent: #2456d6; --on-accent: #fff }
@media (prefers-color-scheme: dark) { :root { --page: #111318; --card: #1c1f27; --text: #e9ecf2;
  --soft: #a0a8b8; --line: #363c49; --accent: #92b2ff; --on-accent: #0d1a3a } }
* { box-sizing: border-box }
body { margin: 0; padding: 6vh 1rem; background: var(--page); color: var(--text);
  font: 16px/1.5 system-ui, sans-serif }
.card { max-width: 31rem; margin: auto; overflow: hidden; background: var(--card);
  border: 1px solid var(--line); border-radius: 1rem }
header { padding: .6rem 2rem; background: #ffe9a8; color: #4a3800; font-size: .875rem }
main { padding: 1.75rem 2rem 2rem; overflow-wrap: anywhere }
h1 { margin: 0 0 1.25rem; font-size: 1.45rem; line-height: 1.3 }
fieldset { margin: 0 0 1.25rem; padding: 0; border: 0; min-width: 0 }
legend, .field { display: block; padding: 0; margin-bottom: .35rem; font-weight: 600 }
select, input[type=text] { width: 100%; margin-bottom: 1.25rem; padding: .6rem; font: inherit;
  color: inherit; background: var(--card); border: 1px solid var(--soft); border-radius: .5rem }
.scope { display: flex; gap: .85rem; align-items: center; padding: .6rem 0; cursor: pointer;
  border-bottom: 1px solid var(--line) }
.scope input { flex: none; width: 1.15rem; height: 1.15rem; margin: 0; accent-color: var(--accent) }
small { display: block; color: var(--soft) }
.buttons { display: flex; flex-direction: row-reverse; gap: .75rem; margin-top: .5rem }
button { padding: .6rem 1.6rem; font: inherit; font-weight: 600; cursor: pointer; background: none;
  color: var(--accent); border: 1px solid var(--line); border-radius: 2rem }
button:first-child { color: var(--on-accent); background: var(--accent); border-color: transparent }
`;

class Markup {
  constructor(readonly text: string) {}
}

/** Escapes each value that is not itself the result of this tag. */
function html(parts: TemplateStringsArray, ...values: (string | Markup | Markup[])[]): Markup {
  const rendered = values.map((value) =>
    typeof value === "string"
      ? value.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)
      : [value].flat().reduce((all, { text }) => all + text, ""),
  );
  return new Markup(String.raw({ raw: parts }, ...rendered));
}

function page(status: number, title: string, content: Markup): Reply {
  const { text } = html`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} (emulator)</title>
<style>${new Markup(STYLE)}</style>
<div class="card">
<header><b>Emulator.</b> Not Google: these are test accounts.</header>
<main><h1>${title}</h1>${content}</main>
</div>
</html>`;
  const headers = {
    "content-type": "text/html; charset=utf-8",
    "content-security-policy": "default-src 'none'; style-src 'unsafe-inline'",
  };
  return { status, headers, body: text };
}

/** The page on which the user picks an account, scopes, any files and a time limit. */
export function consentPage(
  id: string,
  { client, scopes, picker }: ConsentRequest,
  users: EmulatorUser[],
  selected: EmulatorUser,
  files: DriveFile[],
): Reply {
  const accounts = users.map(
    (user) => html`<option value="${user.email}" ${user === selected ? "selected" : ""}
>${user.name} (${user.email})</option>`,
  );
  const boxes = scopes.map(
    (scope) => html`<label class="scope">
<input type="checkbox" name="scope" value="${scope}" checked>
<span>${DESCRIPTIONS.get(scope) ?? "Use this scope"}<small>${scope}</small></span></label>`,
  );
  const fileBoxes = files.map(
    ({ metadata }, index) => html`<label class="scope">
<input type="${picker?.allowsMultiple ? "checkbox" : "radio"}" name="file" value="${metadata.id}"
${index === 0 ? "checked" : ""}><span>${metadata.name}<small>${metadata.mimeType}</small></span></label>`,
  );
  const form = html`<form method="post" action="${CONSENT_PATH}">
<input type="hidden" name="page" value="${id}">
<label class="field" for="user">Account</label>
<select id="user" name="user">${accounts}</select>
<fieldset><legend>What it may do</legend>${boxes}</fieldset>
${picker ? html`<fieldset><legend>Files to open</legend>${fileBoxes}</fieldset>` : ""}
<label class="field" for="limit">Time limit</label>
<select id="limit" name="limit">
<option value="">Until I remove access</option>
<option value="3600">1 hour</option>
<option value="86400">1 day</option>
<option value="2592000">30 days</option>
</select>
<div class="buttons">
<button name="decision" value="allow">Allow</button>
<button name="decision" value="deny">Cancel</button>
</div>
</form>`;
  return page(200, `${client.name} wants access to your account`, form);
}

/** An error that stays in the browser. */
export function errorPage({ code, description, reply }: Refusal): Reply {
  const content = html`<p><b>Error ${String(reply.status)}: ${code}</b></p><p>${description}</p>
<small>The app is not told of this error, and goes on waiting.</small>`;
  return page(reply.status, "Access blocked", content);
}

/** Asks for a device's code, again if `wrongCode` was tried. */
export function deviceCodePage(wrongCode: string | null): Reply {
  const warning = html`<p role="alert">No device is waiting with that code.</p>`;
  const form = html`${wrongCode === null ? "" : warning}<form action="/device">
<label class="field" for="code">The code on your device</label>
<input type="text" id="code" name="user_code" value="${wrongCode ?? ""}" autocomplete="off" required>
<div class="buttons"><button>Continue</button></div>
</form>`;
  return page(wrongCode === null ? 200 : 400, "Connect a device", form);
}

/** Ends the browser's part of the device flow. */
export function deviceDonePage(allowed: boolean): Reply {
  const title = allowed ? "Device connected" : "Device not connected";
  return page(200, title, html`<p>You can go back to your device.</p>`);
}
