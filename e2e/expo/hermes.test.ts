import { startEmulator } from "@native-oauth/testing";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { fakeKeychain } from "../../apps/samples/test/support/react-native.js";
import { describeWith } from "../support/requirements.js";
import { serve } from "../support/serve.js";
import { bundleForHermes, needsHermes, startHermes } from "./support/hermes.js";

describeWith([needsHermes], "the Expo sample in Hermes", () => {
  let script: string;
  beforeAll(async () => {
    script = await bundleForHermes();
  });

  describe.each([
    { fetch: "React Native's fetch", onExpo: false },
    { fetch: "expo/fetch", onExpo: true },
  ])("on $fetch", ({ onExpo }) => {
    async function signedIn() {
      const emulator = await startEmulator({ strict: true, largestTokens: true });
      onTestFinished(() => emulator.close());
      const { email } = emulator.addUser({ email: "new@example.com", name: "Tést Üser 🔑" });
      const { id } = emulator.addClient({ type: "ios" });
      const keychain = fakeKeychain();
      const consent = (url: string) => emulator.consent(url, { user: email });

      async function launch() {
        const app = startHermes(script, { ...keychain, consent });
        if (onExpo) await app("installExpoGlobals()");
        await app("void (globalThis.sample = loadSample())");
        await app(`void (globalThis.client = sample.createAuth({
          clientId: "${id}",
          bundleId: "com.example.app",
          via: "sheet",
          provider: sample.google({ emulatorHost: "${emulator.host}" }),
        }).client)`);
        return app;
      }
      const app = await launch();
      await app(`client.signIn({ scopes: ["email", "profile", "drive.readonly"] })${KEEP_SESSION}`);
      return { emulator, keychain, launch, app, files: `${emulator.origin}/drive/v3/files` };
    }
    const KEEP_SESSION = ".then((session) => void (globalThis.session = session))";

    test("signs in, is restored after a restart, refreshes and revokes", async () => {
      const { emulator, keychain, launch, files } = await signedIn();
      const app = await launch();
      expect(await app("typeof HermesInternal")).toBe("object");
      await app(`client.restore()${KEEP_SESSION}`);
      expect(await app("session.identity.name")).toBe("Tést Üser 🔑");

      const firstToken = await app("session.accessToken()");
      emulator.advance(7200);
      const call = `session.fetch(new Request("${files}", { headers: { accept: "*/*" } }))`;
      expect(await app(`${call}.then((reply) => reply.json())`)).toHaveProperty("files.length", 3);
      expect(await app("session.accessToken()")).not.toBe(firstToken);

      await app("session.revoke()");
      expect(emulator.requests.at(-1)?.path).toBe("/revoke");
      expect([...keychain.items.values()]).toContain("[]");
    });

    test("an abort, whose signal has no reason here, cancels session.fetch", async () => {
      const { emulator, app, files } = await signedIn();
      await app("void (globalThis.controller = new AbortController())");
      const call = () => app(`session.fetch("${files}", { signal: controller.signal })`);
      const { reached } = emulator.fault("/drive/v3/files", { type: "hold" });
      const underWay = expect(call()).rejects.toMatchObject({ code: "cancelled" });
      await reached;
      expect(await app(`(controller.abort(), "reason" in controller.signal)`)).toBe(false);
      await underWay;
      await expect(call()).rejects.toMatchObject({ code: "cancelled" });
    });

    test(`a request to the provider ${onExpo ? "stops at" : "follows"} a redirect`, async () => {
      const { app } = await signedIn();
      const moved = { status: 307, headers: { location: "/moved" } };
      const server = await serve(
        ({ url }) => new Response("", url.endsWith("/moved") ? {} : moved),
      );
      onTestFinished(server.close);
      const network = "{ transport: fetch, clock: sample.systemClock(globalThis) }";
      const reply = await app(`sample.boundedRequest(${network}, "${server.origin}", {})`);
      expect(reply).toHaveProperty("status", onExpo ? 307 : 200);
    });
  });
});
