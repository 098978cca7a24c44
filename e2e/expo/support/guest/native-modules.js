// Stands in for every native module that the sample and expo/fetch import.
import { callHost, hostRequest } from "./bridge.js";

// expo-crypto. Its generator is synchronous, so the host has sent bytes ahead.
export const CryptoDigestAlgorithm = { SHA256: "SHA-256" };
export function getRandomValues(array) {
  if (globalThis.entropy.length < array.length) throw new Error("The host sent too few bytes.");
  array.set(globalThis.entropy.splice(0, array.length));
  return array;
}
export const digest = async (algorithm, data) =>
  new Uint8Array(await callHost("digest", algorithm, Array.from(data))).buffer;

// expo-secure-store
export const AFTER_FIRST_UNLOCK_THIS_DEVICE_ONLY = 1;
export const getItemAsync = (key) => callHost("getItemAsync", key);
export const setItemAsync = (key, value) => callHost("setItemAsync", key, value);
export const deleteItemAsync = (key) => callHost("deleteItemAsync", key);

// expo-web-browser and react-native
export const openAuthSessionAsync = async (url) => ({
  type: "success",
  url: await callHost("consent", url),
});
export function dismissAuthSession() {}
export const Linking = {};

// The native half of expo/fetch, after its NativeResponse.swift, for a body that has all arrived.
class NativeResponse {
  get _rawHeaders() {
    return this.reply.headers;
  }
  get status() {
    return this.reply.status;
  }
  get redirected() {
    return this.reply.redirected;
  }
  async startStreaming() {
    return new TextEncoder().encode(this.reply.text);
  }
  async text() {
    return this.reply.text;
  }
  cancelStreaming() {}
  addListener() {}
}

class NativeRequest {
  constructor(response) {
    this.response = response;
  }
  async start(url, { method, headers, redirect }, body) {
    this.request = hostRequest(url, { method, headers, redirect }, body);
    this.response.reply = await this.request.response;
  }
  cancel() {
    this.request.cancel();
  }
}

export const requireNativeModule = () => ({ NativeRequest, NativeResponse });
