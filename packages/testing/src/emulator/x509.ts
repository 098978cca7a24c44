// Google's v1 keys are X.509 certificates, which Node can read but not make. This writes the
// smallest valid one: https://www.rfc-editor.org/rfc/rfc5280#section-4.1.
import { Buffer } from "node:buffer";
import { type CryptoKey, exportSPKI } from "jose";

const TAG = { integer: 2, bits: 3, text: 12, utcTime: 23, longTime: 24, sequence: 48, set: 49 };
const SHA256_WITH_RSA = Buffer.from("300d06092a864886f70d01010b0500", "hex");
const COMMON_NAME = Buffer.from("0603550403", "hex");

/** A self-signed certificate, as PEM, that is valid on any test's clock. */
export async function selfSigned(publicKey: CryptoKey, privateKey: CryptoKey): Promise<string> {
  const commonName = der(TAG.sequence, COMMON_NAME, der(TAG.text, "native-oauth emulator"));
  const name = der(TAG.sequence, der(TAG.set, commonName));
  const serialNumber = der(TAG.integer, "\x01");
  const [from, until] = [der(TAG.utcTime, "700101000000Z"), der(TAG.longTime, "99991231235959Z")];
  const key = Buffer.from((await exportSPKI(publicKey)).replace(/-----.+-----/g, ""), "base64");
  const validity = der(TAG.sequence, from, until);
  const signed = der(TAG.sequence, serialNumber, SHA256_WITH_RSA, name, validity, name, key);

  const signature = await crypto.subtle.sign("RSASSA-PKCS1-v1_5", privateKey, signed);
  const bits = der(TAG.bits, "\0", Buffer.from(signature));
  const base64 = der(TAG.sequence, signed, SHA256_WITH_RSA, bits).toString("base64");
  const lines = base64.replace(/.{1,64}/g, "$&\n");
  return `-----BEGIN CERTIFICATE-----\n${lines}-----END CERTIFICATE-----\n`;
}

/** One element of less than 64 KiB, with its length in the shortest form. */
function der(tag: number, ...parts: (string | Uint8Array)[]): Buffer<ArrayBuffer> {
  const content = Buffer.concat(parts.map((part) => Buffer.from(part)));
  const { length } = content;
  const long = length < 0x100 ? [0x81, length] : [0x82, length >> 8, length & 0xff];
  return Buffer.concat([Buffer.from([tag, ...(length < 0x80 ? [length] : long)]), content]);
}
