// Changesets' own format adds commit hashes, and a line for each change in another package. All
// packages share one version, so those tell a user nothing.
exports.getReleaseLine = async ({ summary }) => `- ${summary.replace(/\n(?=.)/g, "\n  ")}`;
exports.getDependencyReleaseLine = async () => "";
