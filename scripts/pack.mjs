// Writes a tarball of each built package to the folder named, or to tarballs/, and native-oauth.tgz,
// which holds them all, to the repository's root.
import { join, resolve } from "node:path";
import { packEach, packUmbrella } from "./tarballs.mjs";
import { root } from "./workspace.mjs";

const folder = resolve(process.argv[2] ?? join(root, "tarballs"));
packEach(folder);
console.log(`Wrote a tarball of each package to ${folder}`);

const umbrella = join(root, "native-oauth.tgz");
await packUmbrella(umbrella);
console.log(`Wrote ${umbrella}, which holds them all`);
