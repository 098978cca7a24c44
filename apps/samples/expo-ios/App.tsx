import { OAuthError, type Session } from "@native-oauth/core";
import { type ReactElement, useEffect, useState } from "react";
import { Alert, Button, Text, View } from "react-native";
import { createAuth } from "./auth";

const { client, start } = createAuth({
  clientId: "YOUR-CLIENT-ID.apps.googleusercontent.com",
  bundleId: "com.example.app",
  via: "sheet",
});

function report(error: unknown): void {
  if (!(error instanceof OAuthError)) Alert.alert(String(error));
  else if (error.code !== "cancelled") Alert.alert(error.message, error.hint);
}

/** One screen: who is signed in, and a button to change that. */
export default function App(): ReactElement {
  const [stored, setSession] = useState<Session>();
  const session = stored?.signInNeeded ? undefined : stored;
  const [busy, setBusy] = useState(true);
  useEffect(() => {
    start(setSession, report)
      .catch(report)
      .finally(() => setBusy(false));
  }, []);

  async function toggle(): Promise<void> {
    setBusy(true);
    const next = session
      ? session.signOut().then(() => undefined)
      : client.signIn({ scopes: ["email"] });
    await next.then(setSession, report);
    setBusy(false);
  }

  return (
    <View style={{ flex: 1, alignItems: "center", justifyContent: "center" }}>
      <Text>{session ? `Signed in as ${session.identity?.email}` : "Not signed in"}</Text>
      <Button title={session ? "Sign out" : "Sign in"} disabled={busy} onPress={toggle} />
    </View>
  );
}
