import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { generatedFields } from "./generated-fields.mjs";

for (const { folder, manifest, fields } of generatedFields()) {
  const text = JSON.stringify({ ...manifest, ...fields }, null, 2);
  writeFileSync(join(folder, "package.json"), `${text}\n`);
}
