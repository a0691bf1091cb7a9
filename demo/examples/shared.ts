// What the examples have in common: the page, the graph and the labels' options.

import '../page.css';
import type { Miserables } from './miserables.js';

export const element = document.querySelector('main') as HTMLElement;
export const { nodes, links }: Miserables = await (await fetch('data.json')).json();

export const LINK_COLOR = '#354052';
export const OPTIONS = {
  color: '#e6edf3',
  background: '#161c26d9',
  padding: 3,
  offset: 3,
  margin: 2,
  avoidNodes: true,
};

/** A node and its neighbours. */
export const around = (id: string) =>
  links.flatMap(({ source, target }) => (source === id || target === id ? [source, target] : []));
