// A host that gives every agent, even one that it did not make, a plain connection of its own.
const { Agent } = require("node:http");
const { connect } = require("node:net");

Agent.prototype.addRequest = (request) => request.onSocket(connect(process.env.TAP, "127.0.0.1"));
