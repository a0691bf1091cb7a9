// Stands between a host and one of its own methods, where it offers no event or setting.

/**
 * Has calls of `host[name]` go to `around` until `signal` aborts. Several may intercept one method,
 * and end in any order.
 * @param {any} host
 * @param {string} name nothing happens if the host has no such method
 * @param {AbortSignal} signal
 * @param {(original: (...args: any[]) => any, ...args: any[]) => unknown} around
 * @returns {boolean} whether the host has the method
 */
export function intercept(host, name, signal, around) {
  const method = host?.[name];
  if (typeof method !== 'function') return false;
  const [wasOwn, original] = [Object.hasOwn(host, name), method.bind(host)];
  let call = around.bind(undefined, original);
  /** @param {any[]} args */
  const interceptor = (...args) => call(...args);
  host[name] = interceptor;
  signal.addEventListener('abort', () => {
    call = original;
    if (host[name] !== interceptor) return;
    if (wasOwn) host[name] = method;
    else delete host[name];
  });
  return true;
}
