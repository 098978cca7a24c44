import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { SMTPServer } from "smtp-server";
import { afterEach, expect, test, vi } from "vitest";
import { runRecipe } from "./page.js";
import { listen, signIn, startImapServer, startProvider } from "./servers.js";

afterEach(() => vi.unstubAllGlobals());

/** A session, and an API that answers each request whose token is valid. */
async function startApi(answer) {
  const provider = await startProvider();
  const statuses: number[] = [];
  const server = createServer(async (request, response) => {
    const body = await text(request);
    const valid = await provider.isValid(request.headers.authorization?.replace(/^Bearer /, ""));
    statuses.push(valid ? 200 : 401);
    response.statusCode = statuses.at(-1);
    response.setHeader("content-type", "application/json");
    const reply = valid ? answer(request, body, response) : { error: { code: 401, message: "No" } };
    response.end(JSON.stringify(reply));
  });
  const origin = `http://127.0.0.1:${await listen(server)}`;
  return { ...provider, origin, statuses, session: await signIn(provider.emulator) };
}

test.each([
  [
    "got",
    "request",
    async (request, url, json) =>
      JSON.parse((await request(url, { method: json ? "POST" : "GET", json })).body),
  ],
  [
    "axios",
    "api",
    async (api, url, data) => (await api({ url, method: data ? "POST" : "GET", data })).data,
  ],
  ["ky", "api", (api, url, json) => api(url, { method: json ? "POST" : "GET", json }).json()],
])("%s reads and writes, also after a rejected token", async (name, variable, call) => {
  const api = await startApi(({ method }, body) => ({ method, body }));
  const library = await runRecipe(name, variable, api.session);
  expect(await call(library, api.origin)).toEqual({ method: "GET", body: "" });
  api.rejectTokens();
  expect(await call(library, api.origin, { a: 1 })).toEqual({ method: "POST", body: '{"a":1}' });
  expect(api.statuses).toEqual([200, 401, 200]);

  const headers = [];
  const elsewhere = await listen(
    createServer((request, response) => response.end(String(headers.push(request.headers)))),
  );
  const location = `http://127.0.0.1:${elsewhere}`;
  const redirecting = await listen(
    createServer((_, response) => response.writeHead(302, { location }).end()),
  );
  await call(library, `http://127.0.0.1:${redirecting}`);
  expect(headers.map(({ authorization }) => authorization)).toEqual([undefined]);
});

test("google-spreadsheet takes the session, and recovers from a rejected token", async () => {
  const api = await startApi(() => ({ properties: { title: "Budget" }, sheets: [] }));
  // The library has no option for its address.
  const { fetch } = globalThis;
  vi.stubGlobal("fetch", (input, init) => {
    const url = (input.url ?? input).replace("https://sheets.googleapis.com", api.origin);
    return fetch(input.url ? new Request(url, input) : url, init);
  });
  api.rejectTokens();
  expect((await runRecipe("google-spreadsheet", "doc", api.session)).title).toBe("Budget");
  expect(api.statuses).toEqual([401, 200]);
});

test("@google-cloud/storage lists, uploads and downloads, also after a rejected token", async () => {
  const uploads = [];
  const api = await startApi(({ url, method, headers }, body, response) => {
    if (url.includes("alt=media")) return "content";
    if (method === "GET") return { items: [{ name: "a.txt" }] };
    response.setHeader("location", `http://${headers.host}/resumable`);
    if (body.includes("content")) uploads.push(method);
    return { name: "a.txt", size: "7" };
  });
  const pin = {
    "authClient });": `authClient, apiEndpoint: "${api.origin}", useAuthWithCustomEndpoint: true });`,
  };
  const bucket = (await runRecipe("@google-cloud/storage", "storage", api.session, pin)).bucket(
    "b",
  );
  const file = bucket.file("a.txt");
  expect((await bucket.getFiles())[0]).toMatchObject([{ name: "a.txt" }]);
  for (const resumable of [false, true]) {
    api.rejectTokens();
    await file.save("content", { resumable, validation: false });
  }
  api.rejectTokens();
  expect(String(await file.download({ validation: false }))).toBe('"content"');
  expect(uploads).toEqual(["POST", "PUT"]);
  expect(api.statuses.filter((status) => status === 401)).toHaveLength(3);
});

test("nodemailer sends, also after a rejected token", async () => {
  const { emulator, isValid, rejectTokens } = await startProvider();
  const [logins, messages] = [[], []];
  const { server } = new SMTPServer({
    authMethods: ["XOAUTH2"],
    disabledCommands: ["STARTTLS"],
    disableReverseLookup: true,
    async onAuth({ username, accessToken }, _, done) {
      logins.push(await isValid(accessToken));
      done(null, logins.at(-1) ? { user: username } : { data: { status: "401" } });
    },
    onData: (message, _, done) => text(message).then((body) => messages.push(body) && done()),
  });
  const mailer = await runRecipe("nodemailer", "mailer", await signIn(emulator), {
    '"smtp.gmail.com", port: 465, secure: true': `"127.0.0.1", port: ${await listen(server)}, secure: false`,
  });
  rejectTokens();
  await mailer.sendMail({ from: "user@example.com", to: "friend@example.com", text: "Again" });
  expect(logins).toEqual([true, false, true]);
  expect(messages).toEqual([expect.stringContaining("Hello"), expect.stringContaining("Again")]);
});

test("imapflow connects after a rejected token", async () => {
  const { emulator, isValid, rejectTokens } = await startProvider();
  const [session, { port, logins }] = [await signIn(emulator), await startImapServer(isValid)];
  rejectTokens();
  const imap = await runRecipe("imapflow", "imap", session, {
    '"imap.gmail.com", port: 993, secure: true': `"127.0.0.1", port: ${port}, secure: false`,
  });
  expect(await imap.list()).toMatchObject([{ path: "INBOX" }]);
  await imap.logout();
  expect(logins).toEqual([false, true]);
});
