// The Python example.

import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { test } from 'node:test';
import { scratchFolder } from '../support/process.js';
import { binary, execute, outputOf, root } from './support.js';

const folder = join(root, 'examples/manim');
const env = { ...process.env, PATH: dirname(binary) + delimiter + process.env.PATH };
const resolvePlan = (file) => execute('python3', [join(folder, 'resolve_plan.py'), file], { env });

test('each step gets a position on the canvas, clear of the others', () => {
  const { elements, steps } = JSON.parse(outputOf(resolvePlan(join(folder, 'plan.json'))));
  const boxes = steps
    .filter(({ element }) => element)
    .map(({ element, resolved_position: [x, y] }) => {
      const [x0, y0, x1, y1] = elements[element].bbox;
      return { x, y, reachX: (x1 - x0) / 2, reachY: (y1 - y0) / 2 };
    });
  assert.equal(boxes.length, 4);
  assert.deepEqual(steps[0].resolved_position, [0, 1.7, 0]);
  for (const [i, a] of boxes.entries()) {
    assert.ok(Math.abs(a.x) + a.reachX < 3.8001 && Math.abs(a.y) + a.reachY < 2.0501);
    for (const b of boxes.slice(0, i)) {
      const gapX = Math.abs(a.x - b.x) - a.reachX - b.reachX;
      const gapY = Math.abs(a.y - b.y) - a.reachY - b.reachY;
      assert.ok(Math.max(gapX, gapY) > 0.0999);
    }
  }
});

test("a wrong plan stops with the command's message", () => {
  const file = join(scratchFolder(), 'plan.json');
  writeFileSync(file, readFileSync(join(folder, 'plan.json'), 'utf8').replace('"graph"', '"plot"'));
  const { status, stdout, stderr } = resolvePlan(file);
  assert.deepEqual([status, stdout], [1, '']);
  assert.match(stderr, /^declutter: elements\.axes\.type is "plot"; expected one of "graph"/);
});
