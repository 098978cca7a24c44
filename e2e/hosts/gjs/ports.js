// The ports on GLib and Gio, and the least of the web's globals that the core needs.
import Gio from "gi://Gio";
import GLib from "gi://GLib";

export const polyfills = {
  AbortController: class {
    #listeners = new Set();
    signal = {
      aborted: false,
      addEventListener: (_type, listener) => this.#listeners.add(listener),
      removeEventListener: (_type, listener) => this.#listeners.delete(listener),
    };
    abort() {
      if (this.signal.aborted) return;
      this.signal.aborted = true;
      for (const listener of this.#listeners) listener();
    }
  },
  Headers: class extends Map {
    constructor(init = {}) {
      super(init instanceof Map ? init : Object.entries(init));
    }
    get(name) {
      return super.get(name.toLowerCase()) ?? null;
    }
    has(name) {
      return super.has(name.toLowerCase());
    }
    set(name, value) {
      return super.set(name.toLowerCase(), value);
    }
  },
};

const random = Gio.File.new_for_path("/dev/urandom").read(null);

export const crypto = {
  randomBytes: (length) => Uint8Array.from(random.read_bytes(length, null).toArray()),
  async sha256(data) {
    const hex = GLib.compute_checksum_for_data(GLib.ChecksumType.SHA256, data);
    return Uint8Array.from(hex.match(/../g), (pair) => Number.parseInt(pair, 16));
  },
};

/** Plain HTTP/1.0, enough for servers on loopback. A real app would use libsoup. */
export async function transport(url, { method = "GET", headers, body = "" }) {
  const [, host, path] = /^http:\/\/([^/]+)(.*)/.exec(url);
  const connection = new Gio.SocketClient({ enable_proxy: false }).connect_to_host(host, 80, null);
  const fields = [
    ...new polyfills.Headers(headers),
    ["host", host],
    ["content-length", body.length],
  ];
  const head = fields.map(([name, value]) => `${name}: ${value}\r\n`).join("");
  connection.output_stream.write_all(`${method} ${path} HTTP/1.0\r\n${head}\r\n${body}`, null);

  const input = new Gio.DataInputStream({ base_stream: connection.input_stream });
  const readLine = () => input.read_line_utf8(null)[0].trim();
  const status = Number(readLine().split(" ")[1]);
  const received = new polyfills.Headers();
  for (let line = readLine(); line; line = readLine()) received.set(...line.split(/: (.*)/));
  async function read() {
    const value = input.read_bytes(64, null).toArray();
    return { done: value.length === 0, value };
  }
  const cancel = async () => void connection.close(null);
  const stream = { cancel, getReader: () => ({ read, cancel }) };
  return { status, ok: status < 300, headers: received, body: stream };
}
