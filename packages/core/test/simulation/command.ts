// npm run simulate                 a hundred thousand seeds
// npm run simulate -- 500-900      these seeds
// npm run simulate -- 512          one seed's story, shrunk if it fails
import { explain, failingSeeds } from "./seeds.js";

const [range = "1-100000", ...extra] = process.argv.slice(2);
const [, from, to] = /^(\d{1,9})(?:-(\d{1,9}))?$/.exec(range) ?? [];
const [first, last] = [Number(from), Number(to ?? from)];
if (!(first <= last) || extra.length > 0) {
  console.error("Give one seed, such as 512, or one range, such as 500-900.");
  process.exit(2);
}

// Nobody reads the stacks of the errors that faults cause, and they are slow to take.
Error.stackTraceLimit = 0;
const start = performance.now();
const failures = await failingSeeds(first, last, (seed, kind) =>
  console.log(`${seed} fails: ${kind}`),
);
const msPerSeed = (performance.now() - start) / (last - first + 1);
process.exitCode = failures.size > 0 ? 1 : 0;

if (to === undefined) {
  console.log(await explain(first));
} else {
  for (const [kind, seeds] of failures) {
    console.log(`${seeds.length} × ${kind}: ${seeds.slice(0, 6).join(" ")}`);
  }
  const failed = [...failures.values()].flat().length;
  console.log(
    `${failed} of ${last - first + 1} seeds failed, at ${msPerSeed.toFixed(1)} ms a seed.`,
  );
  if (failed > 0) console.log("To read one's story: npm run simulate -- SEED");
}
