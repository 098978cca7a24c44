// Google's own Node client against the emulator. It uses only OAuth2Client, which never looks for
// default credentials or a metadata server, and every endpoint of it points to the emulator.
import { startEmulator } from "@native-oauth/testing";
import { OAuth2Client } from "google-auth-library";
import { expect, onTestFinished, test } from "vitest";

const TASKS = "https://www.googleapis.com/auth/tasks";

async function connect(settings = {}) {
  const emulator = await startEmulator({ strict: true, ...settings });
  onTestFinished(() => emulator.close());
  const { origin } = emulator;
  const client = new OAuth2Client({
    clientId: emulator.client.id,
    clientSecret: emulator.client.secret,
    redirectUri: "http://127.0.0.1:4711/",
    transporterOptions: { noProxy: [origin] },
    endpoints: {
      oauth2AuthBaseUrl: `${origin}/o/oauth2/v2/auth`,
      oauth2TokenUrl: `${origin}/token`,
      oauth2RevokeUrl: `${origin}/revoke`,
      tokenInfoUrl: `${origin}/tokeninfo`,
      oauth2FederatedSignonPemCertsUrl: `${origin}/oauth2/v1/certs`,
      oauth2FederatedSignonJwkCertsUrl: `${origin}/oauth2/v3/certs`,
      oauth2IapPublicKeyUrl: `${origin}/unused`,
    },
  });
  // A later version may add an endpoint.
  for (const url of Object.values(client.endpoints)) expect(new URL(url).origin).toBe(origin);
  async function signIn(request = {}, codeVerifier = undefined) {
    const scope = ["email", "profile", TASKS];
    const url = client.generateAuthUrl({ access_type: "offline", scope, ...request });
    const code = new URL(await emulator.consent(url)).searchParams.get("code");
    const { tokens } = await client.getToken({ code, codeVerifier });
    client.setCredentials(tokens);
    return tokens;
  }
  return { emulator, client, signIn };
}

test("it signs in without PKCE, refreshes, verifies, reads token info and revokes", async () => {
  const { emulator, client, signIn } = await connect({ pkce: "optional" });
  const first = await signIn();
  const { credentials } = await client.refreshAccessToken();
  expect(credentials.access_token).not.toBe(first.access_token);

  const audience = emulator.client.id;
  const ticket = await client.verifyIdToken({ idToken: credentials.id_token, audience });
  expect(ticket.getPayload()).toMatchObject({ email: "user@example.com", given_name: "Test" });
  expect(emulator.requests.at(-1)?.path).toBe("/oauth2/v1/certs");
  expect(await client.getTokenInfo(credentials.access_token)).toMatchObject({
    aud: audience,
    scopes: expect.arrayContaining([TASKS, "openid"]),
    expiry_date: expect.toSatisfy((date) => date > Date.now()),
  });

  await client.revokeToken(first.refresh_token);
  await expect(client.refreshAccessToken()).rejects.toThrow("invalid_grant");
  await expect(client.getTokenInfo(credentials.access_token)).rejects.toMatchObject({
    status: 400,
  });
});

test("it signs in with PKCE, and calls a stubbed API", async () => {
  const { emulator, client, signIn } = await connect();
  const { codeVerifier, codeChallenge } = await client.generateCodeVerifierAsync();
  await signIn({ code_challenge: codeChallenge, code_challenge_method: "S256" }, codeVerifier);
  emulator.stub("GET /tasks/v1/users/@me/lists", ["tasks"], { items: [] });
  const { data } = await client.request({ url: `${emulator.origin}/tasks/v1/users/@me/lists` });
  expect(data).toEqual({ items: [] });
});
