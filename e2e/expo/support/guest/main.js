require("./react-native.js");
globalThis.installExpoGlobals = () => {
  require("expo/virtual/streams.js");
  require("expo/src/winter/runtime.native.ts");
};
globalThis.loadSample = () => ({
  ...require("@native-oauth/core"),
  ...require("../../../../apps/samples/expo-ios/auth.ts"),
});
