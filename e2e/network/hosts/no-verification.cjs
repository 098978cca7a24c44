// A host that makes TLS accept any certificate.
const tls = require("node:tls");

const { connect } = tls;
tls.connect = (options) => connect({ ...options, rejectUnauthorized: false });
