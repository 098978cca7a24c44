// D-Bus messages, with only the types that the Secret Service uses. The marshalling part of a D-Bus
// library is ten times this size, and loading it takes as long as the whole visit to the keychain.
// https://dbus.freedesktop.org/doc/dbus-specification.html#message-protocol
//
//   y u  number     s o g  string     ay  Buffer     v  [signature, value]
//   b    boolean    a ( {  array

/** The type of a reply that reports a failure. */
export const ERROR = 3;
/** The type of a message that answers no call. */
export const SIGNAL = 4;

const METHOD_CALL = 1;
const PROTOCOL_VERSION = 1;
const LITTLE_ENDIAN = "l".charCodeAt(0);
const HEADER_SIGNATURE = "yyyyuua(yv)";
const FIXED_HEADER_BYTES = 16;
/** Ten times what any call here needs. Writing past it throws. */
const LONGEST_CALL_BYTES = 8192;
const FIELD = { path: 1, interface: 2, member: 3, error: 4, replyTo: 5, to: 6, signature: 8 };
const ALIGNMENT: Record<string, number> = { y: 1, g: 1, v: 1, "(": 8, "{": 8 };

/** A value with its signature. */
export type Variant<T = unknown> = [signature: string, value: T];

/** A method call. */
export interface Call {
  destination: string;
  path: string;
  /** With its interface, as in `org.freedesktop.DBus.Hello`. */
  method: string;
  signature: string;
  args: unknown[];
}

/** A message that was received. */
export interface Message {
  /** Its length in bytes. */
  size: number;
  type: number;
  path: unknown;
  member: unknown;
  error: unknown;
  replyTo: unknown;
  signature: string;
  /** Decodes on demand, as a message that nobody waits for may hold any type. */
  body(): unknown[];
}

/** A call's bytes. */
export function encodeCall(serial: number, call: Call): Buffer {
  const lastDot = call.method.lastIndexOf(".");
  const fields = [
    [FIELD.path, ["o", call.path]],
    [FIELD.interface, ["s", call.method.slice(0, lastDot)]],
    [FIELD.member, ["s", call.method.slice(lastDot + 1)]],
    [FIELD.to, ["s", call.destination]],
    [FIELD.signature, ["g", call.signature]],
  ];
  const body = encode(call.signature, call.args);
  const start = [LITTLE_ENDIAN, METHOD_CALL, 0, PROTOCOL_VERSION, body.length, serial];
  const header = encode(HEADER_SIGNATURE, [...start, fields]);
  return Buffer.concat([header, Buffer.alloc(padding(header.length, 8)), body]);
}

/** The first message in the bytes, or `undefined` until all of it has arrived. */
export function decodeMessage(bytes: Buffer): Message | undefined {
  if (bytes.length < FIXED_HEADER_BYTES) return undefined;
  const littleEndian = bytes[0] === LITTLE_ENDIAN;
  const headerSize = FIXED_HEADER_BYTES + uint32At(bytes, 12, littleEndian);
  const bodyStart = headerSize + padding(headerSize, 8);
  const size = bodyStart + uint32At(bytes, 4, littleEndian);
  if (bytes.length < size) return undefined;

  const header = decode(HEADER_SIGNATURE, bytes.subarray(0, headerSize), littleEndian);
  const fields = new Map(header.at(-1) as [number, Variant][]);
  const field = (code: number): unknown => fields.get(code)?.[1];
  const signature = String(field(FIELD.signature) ?? "");
  return {
    size,
    type: bytes.readUInt8(1),
    path: field(FIELD.path),
    member: field(FIELD.member),
    error: field(FIELD.error),
    replyTo: field(FIELD.replyTo),
    signature,
    body: () => decode(signature, bytes.subarray(bodyStart, size), littleEndian),
  };
}

function encode(signature: string, values: unknown[]): Buffer {
  const bytes = Buffer.alloc(LONGEST_CALL_BYTES);
  let offset = 0;

  function writeAll(types: string, items: unknown[]): void {
    completeTypes(types).forEach((type, index) => void write(type, items[index]));
  }

  function write(type: string, value: unknown): void {
    offset += padding(offset, alignmentOf(type));
    switch (type[0]) {
      case "y":
        offset = bytes.writeUInt8(Number(value), offset);
        break;
      case "b":
      case "u":
        offset = bytes.writeUInt32LE(Number(value), offset);
        break;
      case "s":
      case "o":
      case "g":
        write(type === "g" ? "y" : "u", Buffer.byteLength(String(value)));
        offset += bytes.write(String(value), offset);
        write("y", 0);
        break;
      case "v":
        writeAll(`g${(value as Variant)[0]}`, value as Variant);
        break;
      case "a": {
        const [lengthAt, itemType] = [offset, type.slice(1)];
        const start = lengthAt + 4 + padding(lengthAt + 4, alignmentOf(itemType));
        offset = start;
        if (type === "ay") {
          bytes.set(value as Buffer, start);
          offset += (value as Buffer).length;
        } else for (const item of value as unknown[]) write(itemType, item);
        bytes.writeUInt32LE(offset - start, lengthAt);
        break;
      }
      default:
        writeAll(type.slice(1, -1), value as unknown[]);
    }
  }

  writeAll(signature, values);
  return bytes.subarray(0, offset);
}

function decode(signature: string, bytes: Buffer, littleEndian: boolean): unknown[] {
  let offset = 0;
  const align = (type: string): void => {
    offset += padding(offset, alignmentOf(type));
  };

  function take(length: number): Buffer {
    offset += length;
    if (offset > bytes.length) throw new RangeError("A D-Bus message is cut short.");
    return bytes.subarray(offset - length, offset);
  }

  function read(type: string): unknown {
    align(type);
    switch (type[0]) {
      case "y":
        return take(1)[0];
      case "b":
        return read("u") !== 0;
      case "u":
        return uint32At(take(4), 0, littleEndian);
      case "s":
      case "o":
      case "g": {
        const length = Number(read(type === "g" ? "y" : "u"));
        return take(length + 1).toString("utf8", 0, length);
      }
      case "v": {
        const inner = String(read("g"));
        return [inner, read(inner)];
      }
      case "a": {
        const length = Number(read("u"));
        if (type === "ay") return take(length);
        align(type.slice(1));
        const items: unknown[] = [];
        for (const end = offset + length; offset < end; ) items.push(read(type.slice(1)));
        return items;
      }
      case "(":
      case "{":
        if (type.length > 2) return completeTypes(type.slice(1, -1)).map(read);
    }
    throw new TypeError(`A D-Bus message holds the unexpected type ${type}.`);
  }

  return completeTypes(signature).map(read);
}

/** Splits `a{sv}(oay)b` into `a{sv}`, `(oay)` and `b`. */
function completeTypes(signature: string): string[] {
  const types: string[] = [];
  for (let start = 0, end = 0, depth = 0; end < signature.length; ) {
    const code = signature[end++];
    if (code === "(" || code === "{") depth += 1;
    if (code === ")" || code === "}") depth -= 1;
    if (depth > 0 || code === "a") continue;
    types.push(signature.slice(start, end));
    start = end;
  }
  return types;
}

function alignmentOf(type: string): number {
  return ALIGNMENT[type.charAt(0)] ?? 4;
}

function padding(offset: number, alignment: number): number {
  return (alignment - (offset % alignment)) % alignment;
}

function uint32At(bytes: Buffer, offset: number, littleEndian: boolean): number {
  return littleEndian ? bytes.readUInt32LE(offset) : bytes.readUInt32BE(offset);
}
