// Makes this process believe that it runs on a Mac, whose /usr/bin/security is the model's.
const childProcess = require("node:child_process");
const { join } = require("node:path");
const { log } = require("./securityd.cjs");

Object.defineProperty(process, "platform", { value: "darwin" });

const { spawn } = childProcess;
childProcess.spawn = (program, args, options) => {
  if (args.includes("-w")) log({ reader: "security" });
  if (program === process.execPath) log({ reader: "addon" });
  return program === "/usr/bin/security"
    ? spawn(process.env.FAKE_MAC_NODE, [join(__dirname, "security.mjs"), ...args], options)
    : spawn(program, args, options);
};
