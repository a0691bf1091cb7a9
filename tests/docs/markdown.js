// Reads a page of the manual: its code blocks, its links and the anchors of its headings.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { marked } from 'marked';
import { projectFiles, root } from '../../scripts/run.js';

const MARK = /<!--\s*test:\s*(\w+)\s*([\s\S]*?)\s*-->/g;
const MARKS = ['types', 'file', 'output', 'given', 'browser'];

const plainText = (token) => token.tokens?.map(plainText).join('') ?? token.raw.replaceAll('`', '');

/** A heading's anchor, as GitHub makes it. */
const slug = (heading) =>
  plainText(heading)
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-');

/** @param {string} path from the project's root */
export function readPage(path) {
  const source = readFileSync(join(root, path), 'utf8');
  const page = { path, blocks: [], links: [], anchors: [] };
  let [marks, offset] = [{}, 0];

  function readHtml(html) {
    for (const [, name, value] of html.matchAll(MARK)) {
      if (!MARKS.includes(name)) throw new Error(`${path}: "test: ${name}" is none of ${MARKS}`);
      marks[name] = value || true;
    }
    const attributes = html.replace(MARK, '').matchAll(/\b(?:href|src)="([^"]*)"/g);
    page.links.push(...Array.from(attributes, (match) => match[1]));
  }

  function readCode({ lang, text, raw }) {
    offset = source.indexOf(raw.split('\n')[0], offset);
    const line = source.slice(0, offset).split('\n').length;
    offset += raw.length;
    const code = marks.given ? `${marks.given}\n${text}\n` : `${text}\n`;
    page.blocks.push({ ...marks, language: lang, code, line, section: page.anchors.at(-1) });
    marks = {};
  }

  marked.walkTokens(marked.lexer(source), (token) => {
    if (token.type === 'html') readHtml(token.raw);
    else if (token.type === 'code') readCode(token);
    else if (token.type === 'heading') page.anchors.push(slug(token));
    else if (token.type === 'link' || token.type === 'image') page.links.push(token.href);
  });
  return page;
}

export const pages = projectFiles('README.md', 'docs/*.md').map(readPage);
