// Written against version 0.1.0, in which all labels had one type, as had all ids. Do not edit it to
// make a change pass.

import { Declutter, type FrameLayout, type Id, type Label, type Layout } from 'declutter-wasm';

interface Person {
  id: string;
  name: string;
}
interface Tie {
  id: number;
  source: string;
  target: string;
}
declare const own: Label;
declare const anyId: Id;
const view = { width: 800, height: 600 };
const plain = new Declutter();
const typed = new Declutter<Person, Tie>();

let hit = plain.labelAt(1, 2);
hit = plain.explain('a').label;
let typedHit = typed.labelAt(1, 2);
typedHit = typed.explain('a').label;
let explained = typed.explain('a').label;
explained = typed.labelAt(1, 2);
export const hits = [hit, typedHit, explained];

[...plain.place(view)].push(own);
[...typed.place(view)].push(own);
[...typed.frame(view)].concat([own]);

export const engines: Declutter[] = [typed, new Declutter<Person>()];
export const layouts: Layout[] = [typed.place(view), typed.frame(view)];

export class Picky extends Declutter {
  override labelAt(x: number, y: number): Label | null {
    return x > 0 ? super.labelAt(x, y) : own;
  }
}
export class TypedPicky extends Declutter<Person> {
  override labelAt(x: number, y: number): Label | null {
    return x > 0 ? super.labelAt(x, y) : own;
  }
  override frame(...args: Parameters<Declutter['frame']>): FrameLayout {
    return super.frame(...args);
  }
}

const frame = typed.frame(view);
const ids = [...frame].filter((label) => label.kind === 'node').map((label) => label.id);
const edgeIds = [...frame].filter((label) => label.kind === 'edge').map((label) => label.id);
export const found: boolean[] = [
  frame.entered.some((id) => ids.includes(id)),
  frame.exitedEdges.some((id) => edgeIds.includes(id)),
  frame.entered.includes(anyId),
  new Set(frame.exited).has(anyId),
];

// Views and columns carry fields of their own, under any name that version 0.1.0 did not read.
const map = { ...view, scale: 1, projection: 'mercator', k: 'seven' };
plain.place(map);
plain.frame(map);
const columns = { x: [1], y: [1], font: [{ family: 'serif' }], z: ['top'] };
plain.setNodes(columns);
plain.setPositions(columns);
const edgeColumns = { source: [0], target: [0], path: ['/a/b'] };
plain.setEdges(edgeColumns);
