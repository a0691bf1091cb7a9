// What the examples have in common: the page and the graph.

import '../page.css';
import type { Miserables } from './miserables.js';

export const element = document.querySelector('main') as HTMLElement;
export const { nodes, links }: Miserables = await (await fetch('data.json')).json();

export const LINK_COLOR = '#354052';

/** A node and its neighbours. */
export const around = (id: string) =>
  links.flatMap(({ source, target }) => (source === id || target === id ? [source, target] : []));
