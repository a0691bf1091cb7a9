// JSON as people save it, malformed JSON, and the limits.

import assert from 'node:assert/strict';
import { truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { scratchFolder } from '../support/process.js';
import { seeded } from '../support/random.js';
import { COMMANDS, declutter, example, outputOf, refusal, solve } from './support.js';

const utf16 = (text) => Buffer.from(text, 'utf16le');
const utf32 = (text) => Buffer.from(Uint32Array.from(text, (c) => c.codePointAt(0)).buffer);
const escaped = (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`;

const SAVED_AS = {
  'UTF-8 with a byte-order mark': (text) => `\ufeff${text}`,
  'UTF-16LE': utf16,
  'UTF-16LE with a mark': (text) => utf16(`\ufeff${text}`),
  'UTF-16BE': (text) => utf16(text).swap16(),
  'UTF-16BE with a mark': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-32LE with a mark': (text) => utf32(`\ufeff${text}`),
  'UTF-32BE': (text) => utf32(text).swap32(),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'CR and tabs': (text) => text.replaceAll('\n', '\r\t'),
  'ASCII with escapes': (text) => text.replace(/[\u0080-\uffff]/g, escaped),
};

for (const [name, save] of Object.entries(SAVED_AS)) {
  test(`a scene saved as ${name} gives the same output`, () => {
    const text = example('place').replace('Basel', '🏠 𠮷');
    const clean = outputOf(declutter(['place'], text));
    assert.match(clean, /🏠 𠮷/);
    assert.equal(outputOf(declutter(['place'], save(text))), clean);
  });
}

test('the locale changes nothing', () => {
  for (const command of COMMANDS) {
    const outputs = ['C', 'C.UTF-8', 'de_DE.UTF-8', 'th_TH.UTF-8'].map((LC_ALL) =>
      outputOf(declutter([command], example(command), { env: { ...process.env, LC_ALL } })),
    );
    assert.equal(new Set(outputs).size, 1);
  }
});

test('malformed JSON gets its line, its column and a reason', () => {
  const cases = [
    ['', 'line 1, column 1: found the end of the input; expected a value'],
    ['{\n  "a": 1\n  "b": 2}', `line 3, column 3: found '"'; expected ',' or '}'`],
    ['{\r\n"東京🏠": [1,]}', "line 2, column 11: found ']'; expected another item"],
    ['[\r1,\r}', "line 3, column 1: found '}'; expected a value"],
    [utf16('\ufeff{\n"é" 1}'), "line 2, column 5: found '1'; expected ':'"],
    ["{'a': 1}", `line 1, column 2: found "'"; expected a key in double quotes`],
    ['{“a”: 1}', 'line 1, column 2: found U+201C'],
    ['[1, // one\n2]', "line 1, column 5: found '/' (JSON has no comments)"],
    ['[NaN]', "line 1, column 2: found 'N' (write null for no number)"],
    ['[01]', "line 1, column 3: found '1'"],
    ['[1.]', "line 1, column 4: found ']'; expected a digit"],
    ['["a\nb"]', 'line 1, column 4: found U+000A; expected a closing'],
    ['["C:\\users"]', 'line 1, column 5: this is no JSON escape'],
    ['["a\\u0000b"]', 'line 1, column 4: a string cannot hold \\u0000'],
    ['["\\ud83d"]', 'line 1, column 3: this escape is half a surrogate pair'],
    ['[] []', "line 1, column 4: found '['; expected the end of the input"],
    ['[]\0', 'line 1, column 3: found U+0000'],
    [Buffer.from('[\n"Köln"]', 'latin1'), 'line 2, column 3: the text is not valid UTF-8'],
    [utf16('["\ud83d"]'), 'line 1, column 3: the text is not valid UTF-16'],
    [utf16('[1]').subarray(0, 5), 'line 1, column 3: the text is not valid UTF-16'],
  ];
  for (const [text, start] of cases) {
    assert.equal(refusal('occlude', text).slice(0, start.length), start);
  }
});

test("Python's NaN and Infinity count as null in a graph file, and are errors in a scene", () => {
  const nodes =
    '"nodes": [{"id": "NaN", "x": 5, "y": 5, "size": NaN, "far": [Infinity,-Infinity]}]';
  assert.equal(solve('place', `{${nodes}}`).labels[0].text, 'NaN');
  assert.match(refusal('place', `{${nodes},\n}`), /^line 2, column 1: found '}'/);
  const scene = `{${nodes}, "view": {"width": 99, "height": 99}}`;
  assert.match(refusal('place', scene), /^line 1, column 50: found 'N' \(write null/);
});

test('a file in another format is named, with a way to convert it', () => {
  const cases = [
    ['<?xml version="1.0"?>\n<gexf/>', /GEXF, and only JSON is read; export it from Gephi/],
    [Buffer.from('<gexf label="é"/>', 'latin1'), /GEXF/],
    [utf16('\ufeff<!-- mine -->\n<graphml/>'), /GraphML.*graphology-graphml/],
    ['<!DOCTYPE html>', /XML or HTML/],
    ['"source";"target"\r\n"a";"b"', /CSV or another table.*run a layout/],
    ['# source target\n1 2\n2 3', /CSV or another table/],
    ['/* mine */ digraph{a->b}', /DOT.*dot -Tjson/],
    ['graph [\n node [ id 0 ] ]', /GML/],
    ['PK\x03\x04', /a zip archive/],
    [Buffer.from([0x1f, 0x8b, 8, 0]), /gunzip/],
    ['"a": 1,\n"b": 2}', /^line 1, column 4/],
  ];
  for (const [file, message] of cases) assert.match(refusal('place', file), message);
  assert.match(refusal('spread', 'position,size\n1,2'), /CSV.*--help/);
});

test('a text is malformed exactly when JSON.parse says so', () => {
  const random = seeded(2);
  const pick = (text) => Math.floor(random() * text.length);
  const [valid, marks] = ['{"a":[1.5e+2,-0,true,{},[]],"b\\n":{"c":null}}', '{}[]",:\\ 0-.e'];
  for (let i = 0; i < 200; i++) {
    const at = pick(valid);
    const text = valid.slice(0, at) + marks.charAt(pick(`${marks}   `)) + valid.slice(at + (i % 2));
    let malformed = false;
    try {
      JSON.parse(text);
    } catch {
      malformed = true;
    }
    assert.equal(refusal('spread', text).startsWith('line 1, column'), malformed, text);
  }
});

test('the last of two equal keys counts, as in JavaScript', () => {
  assert.deepEqual(solve('spread', '[{"position": 1, "size": 1, "position": 2}]').positions, [2]);
});

test('nesting is refused past 64 levels', () => {
  const nested = (depth) => `{"elements": [], "own": ${'['.repeat(depth)}${']'.repeat(depth)}}`;
  assert.deepEqual(solve('resolve', nested(63)).positions, {});
  assert.match(refusal('resolve', nested(64), 4), /column 88: the depth of nesting .* limit of 64/);
  assert.match(refusal('place', '['.repeat(1e6), 4), /column 65: the depth/);
});

test('too many values, elements or digits are refused', () => {
  assert.match(refusal('occlude', `[${'0,'.repeat(2e7)}0]`, 4), /values is past .* 20000000/);
  assert.match(refusal('resolve', `{"elements":[${'0,'.repeat(1e6)}0]}`, 4), /1000001 elements/);
  assert.match(refusal('spread', `[${'1'.repeat(64)}]`, 4), /column 2: the length of a number/);
  const longest = `[{"size": 0, "position": 1${'0'.repeat(62)}}]`;
  assert.deepEqual(solve('spread', longest).positions, [1e62]);
});

test('input past 256 MiB is refused', () => {
  const file = join(scratchFolder(), 'huge.json');
  writeFileSync(file, '[');
  truncateSync(file, 2 ** 32);
  const { status, stdout, stderr } = declutter(['occlude', file]);
  assert.deepEqual([status, stdout], [4, '']);
  assert.match(stderr, /huge\.json: the input is past the limit of 256 MiB/);
  assert.match(refusal('occlude', Buffer.alloc(2 ** 28 + 1), 4), /limit of 256 MiB/);
});
