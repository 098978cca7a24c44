// The globals of a bare React Native app, with the very fetch and AbortController that it installs.
import { callHost, hostRequest } from "./bridge.js";

const timers = new Set();
globalThis.setTimeout = (callback, delayMs = 0) => {
  const timer = {};
  timers.add(timer);
  callHost("sleep", delayMs).then(() => timers.delete(timer) && callback());
  return timer;
};
globalThis.clearTimeout = (timer) => void timers.delete(timer);

// Today's Hermes has these. The last one that is published as a program does not.
Array.prototype.at ??= function (index) {
  return this[index < 0 ? this.length + index : index];
};
globalThis.TextEncoder = class {
  encode(text) {
    return Uint8Array.from(unescape(encodeURIComponent(text)), (unit) => unit.charCodeAt(0));
  }
};

/** What whatwg-fetch needs of it. It cannot be told to stop at a redirect. */
globalThis.XMLHttpRequest = class {
  headers = [];
  open(method, url) {
    Object.assign(this, { method, url });
  }
  setRequestHeader(name, value) {
    this.headers.push([name, value]);
  }
  send(body) {
    const { url, method, headers } = this;
    this.request = hostRequest(url, { method, headers }, body && new TextEncoder().encode(body));
    this.request.response.then(
      ({ status, headers, text }) => {
        this.getAllResponseHeaders = () => headers.map((pair) => pair.join(": ")).join("\r\n");
        Object.assign(this, { status, responseText: text }).onload();
      },
      () => (this.aborted ? this.onabort() : this.onerror()),
    );
  }
  abort() {
    this.aborted = true;
    this.request.cancel();
  }
};

globalThis.global = globalThis;
globalThis.self = globalThis;
globalThis.console = { assert() {}, warn: print, error: print };
globalThis.Blob = class {};
globalThis.FormData = class {
  append() {}
};
const { AbortController, AbortSignal } = require("abort-controller/dist/abort-controller");
Object.assign(globalThis, { AbortController, AbortSignal });
require("whatwg-fetch");
