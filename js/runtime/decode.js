/**
 * The bytes of an embedded module. A byte is one character from `?` to `~` for its low six bits,
 * after a digit for its high two unless those are 0. Equal bytes so give equal text, which gzips to
 * within 4% of the module itself; base64 takes 28% more.
 * @param {string} text
 */
export function decode(text) {
  const bytes = new Uint8Array(text.length);
  let length = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    bytes[length++] = code < 63 ? ((code - 48) << 6) + text.charCodeAt(++at) - 63 : code - 63;
  }
  return bytes.subarray(0, length);
}
