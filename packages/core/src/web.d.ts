// The only globals beyond ECMAScript that the core may name: the web's value types, as far as it
// uses them. With no DOM or Node types in tsconfig.json, `fetch`, `crypto`, timers and `process` do
// not compile. Users' compilers resolve these names to their own platform's full types.

interface URL {
  readonly href: string;
}

interface AbortSignal {
  readonly aborted: boolean;
  readonly reason?: unknown;
  addEventListener(type: "abort", listener: () => void): void;
  removeEventListener(type: "abort", listener: () => void): void;
}

declare class AbortController {
  readonly signal: AbortSignal;
  abort(): void;
}

declare class Headers {
  constructor(init?: Headers | Record<string, string>);
  get(name: string): string | null;
  has(name: string): boolean;
  set(name: string, value: string): void;
}

interface RequestInit {
  method?: string;
  headers?: Headers | Record<string, string>;
  body?: unknown;
  redirect?: "follow" | "manual" | "error";
  signal?: AbortSignal | null;
}

interface ByteStream {
  cancel(): Promise<void>;
  getReader(): {
    cancel(): Promise<void>;
    read(): Promise<{ done: true; value?: undefined } | { done: false; value: Uint8Array }>;
  };
}

declare class Request {
  constructor(url: string, init?: RequestInit);
  readonly url: string;
  readonly method: string;
  readonly headers: Headers;
  readonly body?: ByteStream | null;
  readonly signal: AbortSignal;
}

declare class Response {
  constructor(body: string, init: { status: number; headers: Headers });
  readonly ok: boolean;
  readonly status: number;
  readonly redirected: boolean;
  readonly url: string;
  clone(): Response;
  readonly headers: Headers;
  /** React Native's fetch has no body stream. */
  readonly body?: ByteStream | null;
  text(): Promise<string>;
}

declare class TextEncoder {
  encode(text: string): Uint8Array<ArrayBuffer>;
}

declare class TextDecoder {
  constructor(encoding?: string, options?: { fatal: boolean });
  decode(bytes?: Uint8Array, options?: { stream: boolean }): string;
}
