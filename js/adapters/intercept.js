// Stands between a host and one of its own methods, where it offers no event or setting.

import { Reporter } from './report.js';

/**
 * Has calls of `host[name]` go to `around` until `signal` aborts. Several may intercept one method,
 * and end in any order. If `around` fails, that is reported and the host's call still takes place.
 * @param {any} host
 * @param {string} name nothing happens if the host has no such method
 * @param {AbortSignal} signal
 * @param {(original: (...args: any[]) => any, ...args: any[]) => unknown} around
 */
export function intercept(host, name, signal, around) {
  const method = host?.[name];
  if (typeof method !== 'function') return;
  const [wasOwn, reporter] = [Object.hasOwn(host, name), new Reporter()];
  /** @type {{ calls: number, result?: unknown, error?: unknown }} of the host's own method */
  const own = { calls: 0 };

  /** @param {any[]} args */
  function original(...args) {
    own.calls++;
    try {
      own.result = method.apply(host, args);
      return own.result;
    } catch (error) {
      own.error = error;
      throw error;
    }
  }

  /** @param {any[]} args */
  function interceptor(...args) {
    const { calls } = own;
    try {
      return isOver ? original(...args) : around(original, ...args);
    } catch (error) {
      if (error === own.error) throw error;
      reporter.report(error);
      return own.calls === calls ? original(...args) : own.result;
    }
  }

  let isOver = false;
  host[name] = interceptor;
  signal.addEventListener('abort', () => {
    isOver = true;
    if (host[name] !== interceptor) return;
    if (wasOwn) host[name] = method;
    else delete host[name];
  });
}

/**
 * Throws unless a host has all the private members that an adapter relies on. Call it before
 * intercepting any, so that a host that has changed keeps its own labels.
 * @param {string} name of the host's package
 * @param {any} host
 * @param {string[]} paths such as `data.canvases`
 */
export function requireMembers(name, host, paths) {
  const missing = paths.filter((path) => !path.split('.').reduce((at, key) => at?.[key], host));
  if (missing.length === 0) return;
  throw new Error(
    `this version of ${name} has no ${missing.join(' and no ')}, which the adapter needs; ` +
      `update declutter-wasm, or use a version of ${name} that its manual names`,
  );
}
