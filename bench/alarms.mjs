// Set with room to spare. One that rings is reported, and code is never bent to get under it.

const fastestPeer = (results) =>
  Math.min(
    ...Object.entries(results)
      .filter(([label]) => label !== "native-oauth" && !label.startsWith("("))
      .map(([, value]) => value),
  );

/** For each measure's results, the most that a figure may be. */
export const ALARMS = {
  token: (results) => ({ "native-oauth": fastestPeer(results) }),
  fetch: (results) => ({ "native-oauth": fastestPeer(results) }),
  size: () => ({ "@native-oauth/core": 21 }),
  app: () => ({ "native-oauth": 190 }),
  command: () => ({
    "native-oauth token, file store": 1.6,
    "native-oauth token, GNOME Keyring": 2.3,
  }),
  call: () => ({ "Node 24: native-oauth": 1.1 }),
  proxy: () => ({ calls: 1.1, "a download": 1.1 }),
};
