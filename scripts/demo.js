// Builds every demo page into demo/dist and serves it. From a fresh clone it needs only Node.

import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { installDependencies } from './dependencies.js';
import { root } from './run.js';
import { ISOLATED, serve } from './serve.js';

const USAGE = `Usage: npm run demo [-- --build | --port NUMBER]

  --build        write the static site to demo/dist and exit
  --port NUMBER  serve on this port; by default 8080, or a free one if that is taken`;

/**
 * @param {string} message
 * @returns {never}
 */
function fail(message) {
  console.error(`${message}\n\n${USAGE}`);
  process.exit(2);
}

function readArguments() {
  try {
    return parseArgs({
      options: { build: { type: 'boolean' }, help: { type: 'boolean' }, port: { type: 'string' } },
    }).values;
  } catch (error) {
    return fail(/** @type {Error} */ (error).message);
  }
}

const { build, help, port } = readArguments();
if (help) {
  console.log(USAGE);
  process.exit(0);
}
if (port !== undefined && !(/^\d+$/.test(port) && Number(port) < 65536)) {
  fail(`--port is "${port}"; expected a whole number up to 65535.`);
}

installDependencies();
// Imported only now, since it needs what was just installed.
const { buildPages, demoPages } = await import('./pages.js');
const dist = join(root, 'demo', 'dist');
rmSync(dist, { recursive: true, force: true });
await buildPages(demoPages(), dist);

if (build) {
  console.log(`The site is in ${dist}`);
} else {
  const headers = ISOLATED;
  const { url } = await serve(dist, { port: Number(port ?? 8080), headers }).catch((error) =>
    port ? fail(`Cannot serve on port ${port}: ${error.message}`) : serve(dist, { headers }),
  );
  console.log(`The demo is at ${url} (Ctrl+C stops it)`);
}
