// Stands in for @napi-rs/keyring's library on macOS, by apple-native-keyring-store's keychain.rs. It
// uses only the user's default keychain, and its client is the executable that loaded it.
const securityd = require("./securityd.cjs");

const CLIENT = { name: "addon", partition: `cdhash:${process.execPath}` };

class Entry {
  constructor(service, account) {
    Object.assign(this, { service, account });
  }

  getPassword() {
    const match = securityd.find([securityd.defaultKeychain()], this.service, this.account);
    return match ? securityd.secretOf(CLIENT, match) : null;
  }

  setPassword(secret) {
    const { service, account } = this;
    securityd.add(CLIENT, securityd.defaultKeychain(), { service, account, secret, replace: true });
  }
}

class AsyncEntry extends Entry {
  async getPassword() {
    return super.getPassword();
  }

  async setPassword(secret) {
    super.setPassword(secret);
  }
}

module.exports = { Entry, AsyncEntry };
