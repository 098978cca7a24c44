import { X509Certificate } from "node:crypto";
import { importX509, jwtVerify } from "jose";
import { expect, test } from "vitest";
import { AUTH, setUp } from "./emulator-app.js";

test("tokeninfo describes a token in both its forms, until the token is stale", async () => {
  const { emulator, app } = await setUp({ now: () => 1e12 });
  const { access_token, id_token } = await app.signIn({ scope: "email" });
  const [{ sub, email }] = emulator.users;
  const { id } = emulator.client;
  const shared = { scope: `${AUTH}userinfo.email openid`, email, access_type: "offline" };
  emulator.advance(99);
  expect((await app.send(`/tokeninfo?access_token=${access_token}`)).body).toEqual({
    ...shared,
    azp: id,
    aud: id,
    sub,
    exp: "1000003500",
    expires_in: "3500",
    email_verified: "true",
  });
  expect((await app.post("/oauth2/v1/tokeninfo", { access_token })).body).toEqual({
    ...shared,
    issued_to: id,
    audience: id,
    user_id: sub,
    expires_in: 3500,
    verified_email: true,
  });
  const claims = (await app.post("/oauth2/v3/tokeninfo", { id_token })).body;
  expect(claims).toMatchObject({ sub, aud: id, alg: "RS256", iat: "1000000000" });

  emulator.advance(3500);
  for (const fields of [{ access_token }, { id_token: `${id_token.slice(0, -8)}AAAAAAAA` }, {}]) {
    const { status, body } = await app.post("/tokeninfo", fields);
    expect([status, body]).toEqual([400, { error_description: "Invalid Value" }]);
  }
});

test("the older userinfo paths use the older names", async () => {
  const { emulator, app } = await setUp();
  const { access_token } = await app.signIn({ scope: "email" });
  const [{ sub, email }] = emulator.users;
  for (const path of ["/oauth2/v1/userinfo", "/oauth2/v2/userinfo", "/userinfo/v2/me"]) {
    expect((await app.api(access_token, path)).body).toEqual({
      id: sub,
      email,
      verified_email: true,
    });
    expect((await app.api("stale", path)).status).toBe(401);
  }
});

test("the v1 keys are X.509 certificates of the current and the last key", async () => {
  const { emulator, app } = await setUp();
  const { id_token } = await app.signIn({ scope: "openid" });
  await emulator.rotateKeys();
  const { body, headers } = await app.send("/oauth2/v1/certs");
  expect(headers.get("cache-control")).toContain("max-age=3600");
  const certificates = Object.values(body).map((pem) => new X509Certificate(pem));
  expect(certificates.map((one) => one.verify(one.publicKey))).toEqual([true, true]);
  await jwtVerify(id_token, ({ kid }) => importX509(body[kid], "RS256"));
});
