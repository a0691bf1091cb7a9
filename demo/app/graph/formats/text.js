// From a file's bytes to its text, however the file was saved.

/**
 * @param {string} text
 * @param {number} offset
 */
export function placeOf(text, offset) {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return `line ${lines.length}, column ${lines[lines.length - 1].length + 1}`;
}

/**
 * Files start with an ASCII character as a rule, so zero bytes give UTF-16 away if no mark does.
 * @param {Uint8Array} bytes
 */
function encodingOf(bytes) {
  const [a, b, c, d] = bytes;
  if ((a === 0 && b === 0) || (c === 0 && d === 0)) {
    throw new Error('it is binary or UTF-32; save it as text in UTF-8');
  }
  if (a === 0 || (a === 0xfe && b === 0xff)) return 'utf-16be';
  if (b === 0 || (a === 0xff && b === 0xfe)) return 'utf-16le';
  const start = String.fromCharCode(...bytes.subarray(0, 200));
  const declared = /^<\?xml[^>]*\sencoding\s*=\s*["']([\w-]+)/.exec(start)?.[1];
  // A declaration that can be read byte by byte is not in UTF-16, whatever it says.
  return declared && !/^utf/i.test(declared) ? declared : 'utf-8';
}

/** @param {string} encoding */
function strictDecoder(encoding) {
  try {
    return new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new Error(`its encoding, ${encoding}, is unknown; save it in UTF-8`);
  }
}

/**
 * @param {Uint8Array} bytes
 * @returns {{ text: string, fault?: string }} where it is not valid UTF-8, it is read as Windows-1252
 */
export function decode(bytes) {
  const encoding = encodingOf(bytes);
  const decoder = strictDecoder(encoding);
  try {
    return { text: decoder.decode(bytes).replace(/^\ufeff+/, '') };
  } catch {
    const text = new TextDecoder(encoding).decode(bytes);
    const fault = `${placeOf(text, text.indexOf('\ufffd'))} is not valid ${encoding.toUpperCase()}`;
    // A byte-order mark, or one letter in valid UTF-8, rules a code page out.
    if (encoding !== 'utf-8' || bytes[0] === 0xef || /[\u0080-\u024f]/.test(text)) {
      throw new Error(`${fault}; save it in UTF-8`);
    }
    return { text: new TextDecoder('windows-1252').decode(bytes), fault };
  }
}
