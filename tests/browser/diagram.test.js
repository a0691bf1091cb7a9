import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { startSite } from '../support/browser.js';

let site;
before(async () => {
  site = await startSite(['tools/diagram']);
});
after(() => site.close());

/** The boxes as drawn on the screen, by id, once they are at rest. */
async function drawn(page) {
  await page.waitForSelector('svg[aria-busy="false"]');
  return page.$$eval('.box', (groups) =>
    Object.fromEntries(
      groups.map((group) => {
        const { left, top, right, bottom } = group.firstChild.getBoundingClientRect();
        return [group.dataset.id, { left, top, right, bottom }];
      }),
    ),
  );
}

function overlapCount(boxes) {
  const meet = (a, b) =>
    a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  const list = Object.values(boxes);
  return list.flatMap((a, i) => list.slice(0, i).filter((b) => meet(a, b))).length;
}

const middle = ({ left, top, right, bottom }) => [(left + right) / 2, (top + bottom) / 2];
const choose = (page, strategy) => page.check(`input[value="${strategy}"]`);

test('every strategy clears every scene, and best has the lowest score', async () => {
  const { page, problems } = await site.open('tools/diagram/', { reducedMotion: 'reduce' });
  for (const scene of ['lesson', 'pipeline', 'crowd', 'clusters']) {
    await choose(page, 'as given');
    await page.selectOption('select', scene);
    assert.ok(overlapCount(await drawn(page)) > 5);
    const scores = [];
    for (const strategy of [
      'expand',
      'separate',
      'grid',
      'force',
      'hierarchical',
      'radial',
      'auto',
      'best',
    ]) {
      await choose(page, strategy);
      assert.equal(overlapCount(await drawn(page)), 0, `${scene}, ${strategy}`);
      const score = await page.textContent(`output[name="${strategy}"]`);
      scores.push(Number(score.replaceAll(',', '')));
    }
    assert.equal(scores.at(-1), Math.min(...scores.slice(1)), 'best does not try expand');
  }
  assert.deepEqual(problems, []);
  await page.close();
});

test('a dragged box pushes the others aside, but not one that is locked', async () => {
  const { page, problems } = await site.open('tools/diagram/');
  const start = await drawn(page);
  await page.dblclick('[data-id="Legend"]');
  await page.waitForSelector('[data-id="Legend"].locked');

  const goal = middle(start['The cannon']);
  await page.mouse.move(...middle((await drawn(page))['Ignore the air']));
  await page.mouse.down();
  await page.mouse.move(...goal, { steps: 4 });
  await page.waitForFunction(([x, y]) => {
    const { left, right, top, bottom } = document
      .querySelector('[data-id="Ignore the air"]')
      .getBoundingClientRect();
    return Math.hypot((left + right) / 2 - x, (top + bottom) / 2 - y) < 2;
  }, goal);
  const held = await drawn(page);
  assert.equal(overlapCount(held), 0);
  assert.notDeepEqual(held['The cannon'], start['The cannon']);
  assert.deepEqual(held.Legend, start.Legend);
  await page.mouse.up();
  assert.equal(overlapCount(await drawn(page)), 0);
  assert.deepEqual(problems, []);
  await page.close();
});
