// From a file's bytes to a JSON value, however the file was saved.

/** @type {[RegExp, string][]} how files that people may try begin */
const OTHER_FORMATS = [
  [/^\s*</, 'XML or HTML'],
  [/^\s*(strict\s+)?(di)?graph\b/i, 'DOT or GML'],
  [/^PK/, 'a zip archive'],
  [/^.\x8b/, 'compressed with gzip'],
];

/**
 * JSON starts with an ASCII character, so zero bytes give the encoding away if no mark does.
 * @param {Uint8Array} bytes
 */
function encodingOf([a, b, c, d]) {
  if ((a === 0 && b === 0) || (c === 0 && d === 0)) return 'utf-32';
  if (a === 0 || (a === 0xfe && b === 0xff)) return 'utf-16be';
  if (b === 0 || (a === 0xff && b === 0xfe)) return 'utf-16le';
  return 'utf-8';
}

/**
 * @param {string} text
 * @param {number} offset
 */
function placeOf(text, offset) {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return `line ${lines.length}, column ${lines[lines.length - 1].length + 1}`;
}

/** @param {Uint8Array} bytes */
function decode(bytes) {
  const encoding = encodingOf(bytes);
  if (encoding === 'utf-32') throw new Error('it is binary or UTF-32; save it as JSON in UTF-8');
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const text = new TextDecoder(encoding).decode(bytes);
    const place = placeOf(text, text.indexOf('\ufffd'));
    throw new Error(`${place} is not valid ${encoding.toUpperCase()}; save it as JSON in UTF-8`);
  }
}

/**
 * @param {Uint8Array} bytes
 * @returns {unknown}
 */
export function readJson(bytes) {
  const start = String.fromCharCode(...bytes.subarray(0, 64)).replace(/^\xef\xbb\xbf/, '');
  const other = OTHER_FORMATS.find(([pattern]) => pattern.test(start));
  if (other) throw new Error(`it is not JSON: it seems to be ${other[1]}`);
  const text = decode(bytes).replace(/^\ufeff+/, '');
  if (text.trim() === '') throw new Error('it is empty');
  try {
    return JSON.parse(text);
  } catch (error) {
    const cause = /** @type {Error} */ (error).message.replace(
      /(?: in JSON)? at position (\d+).*/,
      (_, offset) => ` at ${placeOf(text, Number(offset))}`,
    );
    throw new Error(`it is not valid JSON: ${cause}`);
  }
}
