/**
 * The bytes of an embedded module. The text starts with the 256 byte values in hexadecimal,
 * commonest first. Each byte then follows as its position in that list: a character from `(` to `}`
 * for the remainder by 86, after `%` or `&` for a quotient of 1 or 2. Equal bytes so give equal
 * text, which gzips to within 1% of the module itself; base64 takes 28% more.
 * @param {string} text
 */
export function decode(text) {
  const values = new Uint8Array(256);
  for (let i = 0; i < 256; i++) values[i] = Number.parseInt(text.slice(2 * i, 2 * i + 2), 16);
  const bytes = new Uint8Array(text.length);
  let length = 0;
  for (let at = 512; at < text.length; at++) {
    const code = text.charCodeAt(at);
    bytes[length++] = values[(code < 40 ? (code - 36) * 86 + text.charCodeAt(++at) : code) - 40];
  }
  return bytes.subarray(0, length);
}
