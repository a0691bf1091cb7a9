// Opens a page in the system's Firefox, which Playwright cannot drive. Set FIREFOX to its path if it
// is not on PATH.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { findFirefox } from '../../scripts/system.js';
import { scratchFolder } from '../support/process.js';

/** The console goes to standard output, and Firefox's own requests end at the page's server. */
const preferences = ({ hostname, port }) => ({
  'devtools.console.stdout.content': true,
  'network.proxy.type': 1,
  'network.proxy.http': hostname,
  'network.proxy.http_port': Number(port),
  'network.proxy.ssl': hostname,
  'network.proxy.ssl_port': Number(port),
  'network.proxy.allow_bypass': false,
  'network.proxy.failover_direct': false,
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
});

/**
 * The first line that a page logs which matches a pattern.
 * @param {string} url
 * @param {RegExp} pattern
 */
export async function loggedByFirefox(url, pattern) {
  const profile = scratchFolder();
  const lines = Object.entries(preferences(new URL(url))).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`,
  );
  writeFileSync(join(profile, 'user.js'), lines.join(''));
  const firefox = spawn(findFirefox(), ['--headless', '--no-remote', '--profile', profile, url], {
    env: { ...process.env, HOME: profile },
    stdio: ['ignore', 'pipe', 'ignore'],
    timeout: 180_000,
  });
  const ended = once(firefox, 'exit');
  const seen = [];
  try {
    for await (const line of createInterface(firefox.stdout)) {
      if (pattern.test(line)) return line;
      seen.push(line);
    }
    throw new Error(`Firefox ended after logging:\n${seen.join('\n')}`);
  } finally {
    firefox.kill();
    await ended;
  }
}
