// Keeps the key from whatever watches or logs the bus. The algorithm is the only encrypted one that
// the Secret Service defines, and older KWallets accept no other.
// https://specifications.freedesktop.org/secret-service/latest/transfer-secrets.html

import { crypto } from "../system/builtins.js";

/** The algorithm's name in `OpenSession`. */
export const ALGORITHM = "dh-ietf1024-sha256-aes128-cbc-pkcs7";

const CIPHER = "aes-128-cbc";
const GROUP_BYTES = 128;
/** Twice the group's strength of 80 bits is enough (RFC 3526 §1), and this has some to spare. */
const EXPONENT_BYTES = 22;
const GENERATOR = 2n;
/** The Second Oakley Group, from RFC 2409 §6.2. */
const PRIME = BigInt(
  "0xffffffffffffffffc90fdaa22168c234c4c6628b80dc1cd129024e088a67cc74020bbea63b139b22514a08798e3404dd" +
    "ef9519b3cd3a431b302b0a6df25f14374fe1356d6d51c245e485b576625e7ec6f44c42e9a637ed6b0bff5cb6f406b7ed" +
    "ee386bfb5a899fa5ae9f24117c4b1fe649286651ece65381ffffffffffffffff",
);

/** One side of a Diffie-Hellman exchange, to be used once. */
export interface KeyExchange {
  publicKey: Buffer;
  /** The AES key, or `undefined` if the exchange must be made again. */
  finish(theirPublicKey: Buffer): Buffer | undefined;
}

/**
 * `node:crypto` tests the group's prime at every use, which takes as long as Node's whole start.
 * BigInt is not constant-time, but each exponent serves one exchange and is then dropped.
 */
export function startKeyExchange(): KeyExchange {
  const exponent = toNumber(crypto().randomBytes(EXPONENT_BYTES));
  const publicKey = toBytes(power(GENERATOR, exponent));
  // KWallet before 6.25 reads the key as a signed number, and so may drop a first byte of 0xff.
  if (publicKey[0] === 0xff) return startKeyExchange();
  return {
    publicKey,
    finish(theirPublicKey) {
      const shared = toBytes(power(toNumber(theirPublicKey), exponent));
      // Services disagree on how to pad a short secret. A degenerate public key also ends here.
      if (shared[0] === 0) return undefined;
      return Buffer.from(crypto().hkdfSync("sha256", shared, Buffer.alloc(32), "", 16));
    },
  };
}

/** The text as a Secret's `parameters` and `value`. */
export function encrypt(key: Buffer, text: string): [iv: Buffer, value: Buffer] {
  const iv = crypto().randomBytes(16);
  const cipher = crypto().createCipheriv(CIPHER, key, iv);
  return [iv, Buffer.concat([cipher.update(text), cipher.final()])];
}

/** The text in a Secret's `parameters` and `value`. */
export function decrypt(key: Buffer, iv: Buffer, value: Buffer): string {
  if (value.length === 0) return "";
  const decipher = crypto().createDecipheriv(CIPHER, key, iv);
  return Buffer.concat([decipher.update(value), decipher.final()]).toString();
}

function power(base: bigint, exponent: bigint): bigint {
  let result = 1n;
  for (const bit of exponent.toString(2)) {
    result = (result * result * (bit === "1" ? base : 1n)) % PRIME;
  }
  return result;
}

function toNumber(bytes: Buffer): bigint {
  return BigInt(`0x0${bytes.toString("hex")}`);
}

function toBytes(number: bigint): Buffer {
  return Buffer.from(number.toString(16).padStart(2 * GROUP_BYTES, "0"), "hex");
}
