// Our Microsoft profile against the fake Entra, with msal-node as the control.
import { CryptoProvider, PublicClientApplication } from "@azure/msal-node";
import { describe, expect, test } from "vitest";
import { AZURE, CLIENT_ID, GRAPH, LOGIN, OUTLOOK, startEntra } from "./fake-entra.js";

const REDIRECT = "http://127.0.0.1:49152/";
const SMTP = `${OUTLOOK}/SMTP.Send`;

/** msal, whose every request goes to the fake. */
function msalAt(entra) {
  const send = (method) => async (url, options) => {
    const response = await entra.transport(url, { method, ...options });
    const { status, headers } = response;
    return { status, headers: Object.fromEntries(headers), body: await response.json() };
  };
  const app = new PublicClientApplication({
    auth: { clientId: CLIENT_ID, authority: `${LOGIN}/common` },
    system: {
      networkClient: { sendGetRequestAsync: send("GET"), sendPostRequestAsync: send("POST") },
    },
  });
  let account = null;
  return {
    async signIn(scopes, more = {}) {
      const { verifier, challenge } = await new CryptoProvider().generatePkceCodes();
      const request = { scopes, redirectUri: REDIRECT, ...more };
      const pkce = { codeChallenge: challenge, codeChallengeMethod: "S256" };
      const url = await app.getAuthCodeUrl({ ...request, ...pkce });
      const code = new URL(await entra.approve(url)).searchParams.get("code");
      ({ account } = await app.acquireTokenByCode({ ...request, code, codeVerifier: verifier }));
    },
    token: async (scopes, forceRefresh) =>
      (await app.acquireTokenSilent({ account, scopes, forceRefresh })).accessToken,
  };
}

describe("the fake, as msal sees it", () => {
  test("gives a token for each API that has consent, from one sign-in", async () => {
    const entra = await startEntra();
    const msal = msalAt(entra);
    await msal.signIn(["User.Read"], { extraScopesToConsent: [SMTP] });
    const [graph, mail] = [await msal.token(["User.Read"]), await msal.token([SMTP])];
    const me = async (token) =>
      (await entra.transport(`${GRAPH}/v1.0/me`, { headers: { authorization: `Bearer ${token}` } }))
        .status;
    const sends = (token) => entra.acceptsMail("ada@contoso.example", token);
    expect([await me(graph), await me(mail), sends(graph), sends(mail)]).toEqual([
      200,
      401,
      false,
      true,
    ]);
    entra.expireTokens();
    expect([await me(graph), sends(mail)]).toEqual([401, false]);
    await expect(msal.token([`${AZURE}/user_impersonation`])).rejects.toMatchObject({
      name: "InteractionRequiredAuthError",
    });
  });
});
