// Makes each key exchange start from an exponent whose public key begins with ff8 to fff.
const crypto = require("node:crypto");

const EXPONENT_BYTES = 22;
const prime = BigInt(`0x${crypto.getDiffieHellman("modp2").getPrime("hex")}`);

let exponent = 1024n;
let publicKey = 2n ** exponent % prime;
while (publicKey >> 1015n !== 0x1ffn) {
  exponent += 1n;
  publicKey = (publicKey * 2n) % prime;
}

const { randomBytes } = crypto;
let draws = 0;
let isRedraw = false;
crypto.randomBytes = (size) => {
  if (size !== EXPONENT_BYTES || isRedraw) return randomBytes(size);
  draws += 1;
  isRedraw = true;
  queueMicrotask(() => {
    isRedraw = false;
  });
  return Buffer.from(exponent.toString(16).padStart(2 * size, "0"), "hex");
};

// Otherwise the store has changed how it draws, and the test would prove nothing.
process.on("exit", () => {
  if (draws === 0) process.exitCode = 1;
});
