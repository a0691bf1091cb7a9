import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { after, test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import { text as allText } from '../../js/generated/declutter-wasm.js';
import { text as labelsText } from '../../js/generated/labels-wasm.js';
import { decode } from '../../js/runtime/decode.js';
import { serve } from '../../scripts/serve.js';

const file = new URL(import.meta.resolve('declutter-wasm/declutter.wasm'));
const bytes = new Uint8Array(readFileSync(file));
const labelsBytes = new Uint8Array(
  readFileSync(new URL(import.meta.resolve('declutter-wasm/labels.wasm'))),
);
const server = await serve(dirname(fileURLToPath(file)));
after(server.close);

let copies = 0;
/** A copy of the loader that has loaded nothing yet, with the `init` of each entry. */
async function freshLoader() {
  const loader = await import(`../../js/runtime/init.js?${copies++}`);
  const init =
    (build) =>
    (options = {}) =>
      loader.initWith(build, options);
  return {
    ...loader,
    init: init({ file: 'declutter.wasm', text: allText, solvers: true }),
    initLabels: init({ file: 'labels.wasm', text: labelsText, solvers: false }),
  };
}

test('the embedded copies are the files', () => {
  assert.deepEqual(decode(allText), bytes);
  assert.deepEqual(decode(labelsText), labelsBytes);
});

const assertReady = ({ currentHeap }) => assert.ok(currentHeap().c.malloc(8) > 0);

const FORMS = {
  'nothing, and uses the embedded copy': undefined,
  'a URL': new URL('declutter.wasm', server.url),
  'a URL as a string': `${server.url}declutter.wasm`,
  'a data URL': `data:application/wasm;base64,${Buffer.from(bytes).toString('base64')}`,
  'a Buffer': Buffer.from(bytes),
  'an ArrayBuffer': bytes.buffer,
  'a view on part of a buffer': Uint8Array.from([9, ...bytes, 9]).subarray(1, -1),
  'a module': new WebAssembly.Module(bytes),
  "another realm's buffer": runInNewContext('Uint8Array.from(bytes).buffer', { bytes }),
  "another realm's module": runInNewContext('new WebAssembly.Module(bytes)', { bytes }),
};

for (const [form, wasm] of Object.entries(FORMS)) {
  test(`init takes ${form}`, async () => {
    const loader = await freshLoader();
    await loader.init({ wasm });
    assertReady(loader);
  });
}

const otherBuild = bytes.with(-1, '_'.charCodeAt(0));

const FAULTS = {
  'a number': [{ wasm: 3 }, /options\.wasm is 3; expected a URL, bytes or a WebAssembly\.Module/],
  null: [{ wasm: null }, /options\.wasm is null; expected a URL/],
  'an unknown option': [{ url: 'x' }, /options\.url is not an option; expected one of wasm/],
  'a URL in place of the options': ['x.wasm', /options is "x\.wasm"; expected an object/],
  'a URL object in place of the options': [file, /options is an object; expected \{ wasm \}/],
  'bytes in place of the options': [bytes, /options is an object; expected \{ wasm \}/],
  'a missing file': [{ wasm: `${server.url}absent.wasm` }, /absent\.wasm answered 404/],
  'a path in Node': [{ wasm: file }, /cannot fetch .*for a file, pass its bytes/],
  'a file that is not wasm': [{ wasm: `${server.url}host.c` }, /intact declutter\.wasm/],
  'a cut file': [{ wasm: bytes.subarray(0, 999) }, /intact declutter\.wasm/],
  "another version's module": [{ wasm: otherBuild }, /expected this version's declutter\.wasm/],
  'the module of /labels': [{ wasm: labelsBytes }, /is labels\.wasm; expected declutter\.wasm/],
};

for (const [fault, [options, message]] of Object.entries(FAULTS)) {
  test(`init refuses ${fault}, and can be tried again`, async () => {
    const loader = await freshLoader();
    await assert.rejects(loader.init(options), message);
    assert.throws(loader.currentHeap, /call `await init\(\)` first/);
    await loader.init();
    assertReady(loader);
  });
}

test('calls of init, at once or later, share one load', async (t) => {
  const compile = t.mock.method(WebAssembly, 'compile');
  const { init, currentHeap } = await freshLoader();
  await Promise.all([init({ wasm: bytes }), init(), init()]);
  const heap = currentHeap();
  await init({ wasm: otherBuild });
  assert.equal(currentHeap(), heap);
  assert.equal(compile.mock.callCount(), 1);
});

test('a heap that has grown large is left to the objects in it', async () => {
  const { init, currentHeap } = await freshLoader();
  await init();
  const large = currentHeap();
  const block = large.c.malloc(100 << 20);
  large.u8[block] = 7;
  assert.ok(currentHeap().u8.length < 10 << 20);
  assert.equal(large.u8[block], 7);
});

test('after the init of /labels, a solver asks for the main one, which then takes over', async () => {
  const { init, initLabels, currentHeap, solverHeap } = await freshLoader();
  await initLabels({ wasm: labelsBytes });
  assert.throws(solverHeap, /call `await init\(\)` from 'declutter-wasm'/);
  await assert.rejects(init({ wasm: otherBuild }));
  assertReady({ currentHeap });
  await init();
  assert.ok(solverHeap().c.dcl_resolve);
});

test('declutter.wasm serves /labels too, so nothing more is compiled', async (t) => {
  const compile = t.mock.method(WebAssembly, 'compile');
  const first = await freshLoader();
  await Promise.all([first.init(), first.initLabels()]);
  const second = await freshLoader();
  await Promise.all([second.initLabels({ wasm: bytes }), second.init()]);
  for (const { solverHeap } of [first, second]) assert.ok(solverHeap().c.dcl_resolve);
  assert.equal(compile.mock.callCount(), 2);
});

test('a call that fails does not fail another that runs at the same time', async () => {
  const loader = await freshLoader();
  const calls = await Promise.allSettled([loader.init({ wasm: otherBuild }), loader.initLabels()]);
  assert.deepEqual(
    calls.map(({ status }) => status),
    ['rejected', 'fulfilled'],
  );
  assertReady(loader);
});

test('an engine made after the init of /labels outlives the main init', async () => {
  const [labels, all] = [await import('declutter-wasm/labels'), await import('declutter-wasm')];
  assert.deepEqual(Object.keys(labels), ['Declutter', 'init']);
  await labels.init();
  const engine = new labels.Declutter();
  engine.setNodes([{ id: 'a', x: 50, y: 50 }]);
  assert.throws(() => all.spread([]), /only the label engine is loaded/);
  await all.init();
  assert.deepEqual(all.spread([{ position: 1, size: 1 }]).positions, [1]);
  assert.ok(engine.place({ width: 100, height: 100 }).has('a'));
});
