// Builds every committed file that derives from the source: what follows from schema/, the wasm
// modules and their embedded copies, the struct layouts, the type declarations and the manual's
// pictures. With --check it fails if one is stale instead.

import { generateModules } from './generate/modules.js';
import { generatePictures } from './generate/pictures.js';
import { checking, publish, stale } from './generate/publish.js';
import { generateTypes } from './generate/types.js';
import { schemaFiles } from './schema/files.js';

for (const [path, content] of schemaFiles()) publish(path, content);
generateModules();
if (!process.argv.includes('--no-types')) generateTypes();
await generatePictures();
if (checking && stale.length > 0) {
  console.error(`Stale: ${stale.join(', ')}\nRun \`npm run generate\` and commit the result.`);
  process.exit(1);
}
