import { type Codec, corruptRecord, FORMAT_VERSION, type Payload } from "../records/format.js";
import { crypto } from "../system/builtins.js";
import { idOf, type KeySource } from "./key-source.js";

const CIPHER = "aes-256-gcm";
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

/** Seals each value with AES-256-GCM, bound to the app and to the key that it is stored under. */
export function sealingCodec(appName: string, source: KeySource): Codec {
  const keysById = new Map<string, Uint8Array>();
  let lastUsed: Uint8Array | undefined;

  const binding = (key: string): Buffer =>
    Buffer.from(JSON.stringify(["native-oauth", FORMAT_VERSION, appName, key]));

  function remember(secret: Uint8Array): Uint8Array {
    keysById.set(idOf(secret), secret);
    lastUsed = secret;
    return secret;
  }

  async function keyWithId(keyId: string, file: string): Promise<Uint8Array> {
    if (!keysById.has(keyId)) (await source.find(keyId)).forEach(remember);
    const secret = keysById.get(keyId);
    if (secret === undefined) throw source.lost(file);
    lastUsed = secret;
    return secret;
  }

  return {
    async prepare(): Promise<void> {
      remember(await source.findOrCreate(lastUsed));
    },

    async reserve(): Promise<void> {
      if (lastUsed === undefined) remember(await source.findOrCreate());
    },

    async encode(key: string, value: string): Promise<Payload> {
      // Asked anew, because what is sealed with a key since replaced opens in no other process.
      const secret = remember(await (lastUsed ? source.confirm(lastUsed) : source.findOrCreate()));
      return { keyId: idOf(secret), body: seal(secret, binding(key), value) };
    },

    async decode(key: string, { keyId, body }: Payload, file: string): Promise<string> {
      if (keyId === undefined) throw corruptRecord(file, "is not sealed");
      const secret = await keyWithId(keyId, file);
      try {
        return unseal(secret, binding(key), body);
      } catch {
        throw corruptRecord(file, "was changed, or sealed for another app or account");
      }
    },

    isForeign(keyId, hasSibling): boolean {
      if (keysById.has(keyId)) return false;
      // Only a keychain sets our record aside, so the one in its place is not an earlier key's.
      return source.keepsForeignRecords || [...keysById.keys()].some(hasSibling);
    },
  };
}

/** The value goes in as JSON because UTF-8 alone cannot carry every JavaScript string. */
function seal(secret: Uint8Array, binding: Buffer, value: string): string {
  const nonce = crypto().randomBytes(NONCE_BYTES);
  const cipher = crypto().createCipheriv(CIPHER, secret, nonce, { authTagLength: TAG_BYTES });
  cipher.setAAD(binding);
  const ciphertext = [cipher.update(Buffer.from(JSON.stringify(value))), cipher.final()];
  return Buffer.concat([nonce, ...ciphertext, cipher.getAuthTag()]).toString("base64");
}

function unseal(secret: Uint8Array, binding: Buffer, body: string): string {
  const bytes = Buffer.from(body, "base64");
  const nonce = bytes.subarray(0, NONCE_BYTES);
  const decipher = crypto().createDecipheriv(CIPHER, secret, nonce, { authTagLength: TAG_BYTES });
  decipher.setAAD(binding);
  decipher.setAuthTag(bytes.subarray(-TAG_BYTES));
  const plaintext = [decipher.update(bytes.subarray(NONCE_BYTES, -TAG_BYTES)), decipher.final()];
  return JSON.parse(Buffer.concat(plaintext).toString());
}
