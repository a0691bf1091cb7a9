import assert from 'node:assert/strict';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { projectFiles } from '../../scripts/run.js';
import { pages, readPage } from './markdown.js';

const files = projectFiles();
const isRelative = (link) => !/^[a-z]+:/i.test(link);

/** The file that a link on a page leads to, and the anchor in it. */
function follow(page, link) {
  const [path, anchor] = decodeURI(link).split('#');
  return { target: path ? join(dirname(page.path), path) : page.path, anchor };
}

function resolves(page, link) {
  const { target, anchor } = follow(page, link);
  if (!files.includes(target)) return files.some((file) => file.startsWith(join(target, '/')));
  return !anchor || !target.endsWith('.md') || readPage(target).anchors.includes(anchor);
}

for (const page of pages) {
  test(`the relative links in ${page.path} resolve`, () => {
    const broken = page.links.filter((link) => isRelative(link) && !resolves(page, link));
    assert.deepEqual(broken, []);
  });
}

test('every page can be reached from the README', () => {
  const reached = new Set(['README.md']);
  for (const path of reached) {
    const page = pages.find((other) => other.path === path);
    for (const link of page?.links ?? []) reached.add(follow(page, link).target);
  }
  const lost = pages.map(({ path }) => path).filter((path) => !reached.has(path));
  assert.deepEqual(lost, []);
});
