// Another extension, which uses the sample through VS Code's API, and does what the test asks.
const { connect } = require("node:net");
const { createInterface } = require("node:readline");
const vscode = require("vscode");

let changes = 0;
const calls = {
  processId: () => process.pid,
  changes: () => changes,
  getSession: (scopes, options) => vscode.authentication.getSession("example", scopes, options),
  getAccounts: () => vscode.authentication.getAccounts("example"),
  addAccount: () => vscode.commands.executeCommand("example.signIn"),
  // As on the desktop, the link is parsed and given to this window's URL service.
  openLink: (link) => vscode.commands.executeCommand("vscode.open", vscode.Uri.parse(link)),
};

exports.activate = async () => {
  vscode.authentication.onDidChangeSessions(({ provider }) => {
    if (provider.id === "example") changes++;
  });
  await vscode.extensions.getExtension("example.native-oauth-vscode-sample").activate();
  const socket = connect(Number(process.env.TEST_PORT), "127.0.0.1");
  socket.on("error", () => {});
  createInterface(socket).on("line", async (line) => {
    const { id, name, args } = JSON.parse(line);
    const answer = await Promise.resolve(calls[name](...args)).then(
      (result) => ({ result }),
      (error) => ({ error: error.message }),
    );
    socket.write(`${JSON.stringify({ id, ...answer })}\n`);
  });
};
