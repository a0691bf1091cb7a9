import assert from 'node:assert/strict';
import { test } from 'node:test';
import { init } from 'declutter-wasm';
import { engine, Player, scatter, VIEW, zoomed } from '../../support/labels.js';
import { apart, boxAt, firstClash, inside } from '../../support/oracle.js';
import { seeded } from '../../support/random.js';

await init();

const graphemes = (text) => Array.from(new Intl.Segmenter().segment(text), (part) => part.segment);
const measure = (text) => 10 * graphemes(text).length;
const labelFor = (label, options, more) =>
  [...engine([{ id: 'a', x: 400, y: 300, label, ...more }], options).place(VIEW)][0];
const linesOf = (text, maxWidth, maxLines) => labelFor(text, { measure, maxWidth, maxLines }).lines;

test('without a canvas, a character is 0.6 of the font size and a wide one all of it', () => {
  const options = { font: 'bold 10px/2 "Font 9px"', padding: 0 };
  assert.deepEqual(
    ['abc', '東京', 'é👨‍👩‍👧'.normalize('NFD')].map((text) => labelFor(text, options).width),
    [18, 20, 16],
  );
  const { width, height, y, text } = labelFor(undefined);
  assert.deepEqual([text, width, height, y], ['a', 0.6 * 12 + 12, 18, 300 + 0.6 * 12]);
});

test('an estimate is the same whether or not graphemes must be looked for', () => {
  const options = { font: '10px serif', padding: 0, keepInView: false };
  for (const [first, last] of [
    [0x21, 0x500],
    [0x2000, 0x2040],
    [0x3040, 0x3100],
    [0x9fe0, 0xa010],
    [0xd780, 0xd7b0],
  ]) {
    for (let start = first; start < last; start += 4) {
      const text = String.fromCharCode(97, start, start + 1, start + 2, start + 3);
      const [plain, marked] = ['e', 'e\u0301'].map((end) => labelFor(text + end, options).width);
      assert.equal(plain, marked, text);
    }
  }
});

test('a font size by node changes the font that is measured', () => {
  const fonts = [];
  const label = labelFor(
    'ab',
    { font: 'italic 9pt serif', measure: (_, font) => ({ width: fonts.push(font) }) },
    { fontSize: 30 },
  );
  assert.deepEqual(
    [fonts, label.font, label.height],
    [['italic 30px serif'], 'italic 30px serif', 36],
  );
  assert.equal(labelFor('ab', {}, { fontSize: 5 }).height, 11);
});

test('a label is measured in its own font, if an accessor names that', () => {
  const options = { padding: 0, measure: (_, font) => (font.startsWith('bold') ? 50 : 40) };
  const named = { ...options, accessors: { font: 'face' } };
  const shape = ({ font, fontSize, width, height }) => [font, fontSize, width, height];
  assert.deepEqual(
    [
      labelFor('hub', named, { face: 'bold 15pt serif' }),
      labelFor('hub', named, { face: 'bold 15pt serif', fontSize: 8 }),
      labelFor('hub', options, { font: { color: 'red' } }),
    ].map(shape),
    [
      ['bold 15pt serif', 20, 50, 20],
      ['bold 8px serif', 8, 50, 8],
      ['12px sans-serif', 12, 40, 12],
    ],
  );
});

test("a label's direction is that of its first strong character", () => {
  const rtl = ['שרת Linux ראשי', '(12) القاهرة!', '\u200fLinux', 'ދިވެހި', '𞤀𞤣𞤤𞤢𞤥', '🏠 בית'];
  const ltr = ['Linux שרת', '\u200eשרת', '12', '١٢ km', '東京', '…', '🇨🇭 בית'];
  for (const text of rtl) assert.equal(labelFor(text).direction, 'rtl', text);
  for (const text of ltr) assert.equal(labelFor(text).direction, 'ltr', text);
});

test('text wraps at words, breaks long words, and ends in an ellipsis', () => {
  assert.deepEqual(linesOf('one two, three four', 90, 3), ['one two,', 'three', 'four']);
  assert.deepEqual(linesOf('one two three four', 80, 2), ['one two', 'three f…']);
  assert.deepEqual(linesOf('abcdefghij k', 40, 9), ['abcd', 'efgh', 'ij k']);
  assert.deepEqual(linesOf('a\n\nb\r\nc', Infinity, 9), ['a', '', 'b', 'c']);
  assert.deepEqual(linesOf('a\nb\nc', Infinity, 2), ['a', 'b…']);
  assert.deepEqual(linesOf('★  node\nx', Infinity, 1), ['★  node x']);
  assert.deepEqual(linesOf('שלום עולם גדול', 90, 2), ['שלום עולם', 'גדול']);
  const japanese = linesOf('東京都庁は、新宿区にある。', 50, 9);
  assert.equal(japanese.join(''), '東京都庁は、新宿区にある。');
  assert.ok(japanese.every((line) => measure(line) <= 50 && !/^[、。]/.test(line)));
  const { width, height, text } = labelFor('one three', { measure, maxWidth: 60, maxLines: 2 });
  assert.deepEqual([text, width, height], ['one\nthree', 62, 12 * 2.2 + 6]);
});

test('signs, currency and quotes stay with their text', () => {
  const cases = [
    ['Low at -15 °C', 58, ['Low at', '-15 °C']],
    ['Total cost $1200', 90, ['Total cost', '$1200']],
    ['See bug #4521', 70, ['See bug', '#4521']],
    ['I like C++', 65, ['I like', 'C++']],
    ['The film "Alien"', 75, ['The film', '"Alien"']],
    ['Type ls -l', 66, ['Type ls', '-l']],
    ['東京「都庁」。', 72, ['東京', '「都庁」。']],
    ['서울 강남구', 50, ['서울', '강남구']],
  ];
  for (const [text, maxWidth, lines] of cases) {
    assert.deepEqual(labelFor(text, { maxWidth, maxLines: 2 }).lines, lines);
  }
});

test('a word that must be broken breaks after its punctuation first', () => {
  for (const [text, maxWidth, lines] of [
    ['input/output stream', 80, ['input/', 'output', 'stream']],
    ['input/output stream', 120, ['input/output', 'stream']],
    ['user@example.com', 100, ['user@', 'example.', 'com']],
    ['/usr/local/lib/libcjson.so', 120, ['/usr/local/', 'lib/', 'libcjson.so']],
    ['C:\\Users\\ada_lovelace', 100, ['C:\\Users\\', 'ada_', 'lovelace']],
    ['https://example.org', 100, ['https://', 'example.', 'org']],
    ['a/abcdefgh/b c', 50, ['a/', 'abcde', 'fgh/b', 'c']],
    ['.gitignore 3.14159', 60, ['.gitig', 'nore', '3.1415', '9']],
  ]) {
    assert.deepEqual(linesOf(text, maxWidth, 9), lines);
  }
});

test('a soft hyphen shows only where a line breaks at it', () => {
  const text = 'Donau\u00addampf\u00adschiff';
  assert.deepEqual(labelFor(text, { maxWidth: 85, maxLines: 2 }).lines, ['Donaudampf-', 'schiff']);
  assert.deepEqual(linesOf(text, 100, 3), ['Donau-', 'dampf-', 'schiff']);
  assert.deepEqual(linesOf(text, 110, 1), ['Donaudampf…']);
  assert.equal(labelFor(text).width, labelFor('Donaudampfschiff').width);
});

test('a last line break starts no line, and a blank line stays blank', () => {
  assert.deepEqual(linesOf('one\ntwo\n', 100, 2), ['one', 'two']);
  assert.deepEqual(linesOf('one\ntwo\n\n', Infinity, 2), ['one', 'two']);
  assert.deepEqual(linesOf('one\r\n', Infinity, 9), ['one']);
  const tooWide = { measure: () => 20, maxWidth: 10, maxLines: 9 };
  assert.deepEqual(labelFor('a\n\nb', tooWide).lines, ['a', '', 'b']);
});

test('at any width, lines fit, lose no grapheme, and are cut only past the last', () => {
  const random = seeded(1);
  const parts = [...'ab1 -(.東。ש\n\u00a0', 'e\u0301', '👨‍👩‍👧', 'ภาษา', '\r\n'];
  const solid = (text) => graphemes(text).filter((grapheme) => grapheme.trim());
  for (let run = 0; run < 300; run++) {
    const text = `a${Array.from({ length: 12 }, () => parts[Math.floor(random() * parts.length)]).join('')}`;
    const maxWidth = 10 + 80 * random();
    const all = linesOf(text, maxWidth, Infinity);
    assert.ok(all.every((line) => measure(line) <= maxWidth));
    assert.deepEqual(all.flatMap(solid), solid(text));
    const two = linesOf(text, maxWidth, 2);
    assert.equal(two[0], all[0]);
    assert.equal(two.at(-1).endsWith('…'), all.slice(2).join('').trim() !== '', text);
  }
});

test('a measure that wraps text itself, or throws, leaves wrapping sound', () => {
  const nested = (line) => 10 * linesOf(line, 10, Infinity).length;
  assert.deepEqual(labelFor('ab cd', { measure: nested, maxWidth: 30, maxLines: 2 }).lines, [
    'ab',
    'cd',
  ]);
  const failing = (line) => (line === 'ab' ? assert.fail('no font') : measure(line));
  assert.throws(
    () => labelFor('ab cd', { measure: failing, maxWidth: 30, maxLines: 2 }),
    /no font/,
  );
  assert.deepEqual(linesOf('ab cd', 30, 2), ['ab', 'cd']);
});

test('a relative font size needs a page', () => {
  assert.throws(
    () => labelFor('a', { font: '1rem serif' }),
    /"1rem serif".*rem and em need a page/,
  );
});

test('a word of 10,000 letters is broken with work in step with its length', () => {
  let measured = 0;
  const count = (text) => {
    measured += text.length;
    return text.length;
  };
  const labels = engine([{ id: 'a', x: 0, y: 0, label: 'я'.repeat(10000) }], {
    measure: count,
    maxWidth: 1,
    maxLines: Infinity,
    keepInView: false,
  });
  assert.equal([...labels.place(VIEW)][0].lines.length, 10000);
  assert.ok(measured < 200000);
});

test('no width splits a grapheme', () => {
  const text = '🏠 Home 👨‍👩‍👧';
  for (let width = 1; width <= 120; width++) {
    const [line] = linesOf(text, width, 1);
    const kept = graphemes(line.replace(/…$/, ''));
    assert.deepEqual(kept, graphemes(text).slice(0, kept.length));
    assert.ok(measure(line) <= Math.max(width, 10) && (line === text) === width >= 80);
    assert.deepEqual(
      linesOf(text, width, 99)
        .flatMap(graphemes)
        .filter((g) => g !== ' '),
      graphemes(text.replaceAll(' ', '')),
    );
  }
});

test('text is measured once, and only if its label has a chance', () => {
  let calls = 0;
  const nodes = scatter(50000, 1, () => ({ width: undefined, height: undefined }));
  const labels = engine(nodes, { measure: (text) => ++calls && text.length * 8 });
  assert.equal(calls, 0);
  const { count } = labels.place(VIEW);
  const first = calls;
  assert.ok(first >= count && first < nodes.length / 5, `${first} measured`);
  labels.setNodes(nodes);
  labels.setOptions({ margin: 4, padding: [6, 3] });
  labels.setOptions({ padding: [6, 3] });
  labels.place(VIEW);
  const second = calls;
  labels.setNodes(nodes);
  labels.place(VIEW);
  assert.equal(calls, second);
});

test('remeasure picks up wider text while the camera is still', () => {
  let width = 20;
  const player = new Player(
    engine(
      scatter(500, 1, () => ({ width: undefined })),
      { measure: () => width },
    ),
  );
  player.settle();
  width = 70;
  player.labels.remeasure();
  const layout = player.settle((each) => assert.equal(firstClash(each), undefined));
  assert.ok(layout.width.every((each) => each === 82));
});

test('a zoom range hides a label, and picks among its texts', () => {
  const label = [{ text: 'New York City', minZoom: 2 }, 'NYC'];
  const labels = engine([{ id: 'a', x: 400, y: 300, label, minZoom: 0.5, maxZoom: 4 }]);
  const textAt = (scale) => [...labels.place(zoomed(scale))][0]?.text;
  assert.deepEqual([0.4, 0.5, 2, 4].map(textAt), [undefined, 'NYC', 'New York City', undefined]);
  const player = new Player(labels);
  for (const [scale, text] of [
    [1, 'NYC'],
    [3, 'New York City'],
    [1, 'NYC'],
    [5, undefined],
  ]) {
    player.step(zoomed(scale));
    assert.equal([...player.settle()][0]?.text, text);
  }
});

test('the short text shows wherever the long one has no room', () => {
  const nodes = scatter(4000, 1, () => ({
    width: undefined,
    label: [
      { text: 'long', width: 90, height: 14 },
      { text: 's', width: 20, height: 14 },
    ],
  }));
  const placed = [];
  for (const node of nodes.toSorted((a, b) => b.priority - a.priority)) {
    const boxes = [90, 20].map((width) => ({
      id: node.id,
      ...boxAt({ ...node, width }, VIEW, 'top', 7.2),
    }));
    placed.push(
      ...boxes
        .filter((box) => inside(box, VIEW) && placed.every((other) => apart(box, other, 4)))
        .slice(0, 1),
    );
  }
  const layout = engine(nodes, { anchors: ['top'] }).place(VIEW);
  assert.deepEqual(
    Array.from(layout, ({ id, text }) => [id, text]),
    placed.map(({ id, width }) => [id, width > 50 ? 'long' : 's']),
  );
});
