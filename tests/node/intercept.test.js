import assert from 'node:assert/strict';
import { test } from 'node:test';
import { intercept } from '../../js/adapters/intercept.js';

class Host {
  drawn = [];
  draw(item) {
    if (item === 'bad') throw new Error("the host's own");
    return this.drawn.push(item);
  }
}

test("an interceptor's error is reported once, and the host's call takes place once", (t) => {
  const reports = t.mock.method(console, 'error', () => {});
  const host = new Host();
  intercept(host, 'draw', new AbortController().signal, (draw, item) => {
    if (item !== 'early') draw(item);
    throw new Error('ours');
  });
  assert.deepEqual([host.draw('early'), host.draw('late')], [1, 2]);
  assert.throws(() => host.draw('bad'), /the host's own/);
  assert.deepEqual(host.drawn, ['early', 'late']);
  assert.equal(reports.mock.callCount(), 1);
});

test('two interceptors end in either order', () => {
  for (const first of [0, 1]) {
    const host = new Host();
    const lives = [new AbortController(), new AbortController()];
    for (const [i, { signal }] of lives.entries()) {
      intercept(host, 'draw', signal, (draw, item) => draw(item + i));
    }
    for (const life of [lives[first], lives[1 - first]]) {
      life.abort();
      host.draw('');
    }
    assert.deepEqual(host.drawn, [`${1 - first}`, '']);
  }
});
