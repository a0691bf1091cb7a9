// Written against version 0.2.0. Do not edit it to make a change pass.

import type * as types from 'declutter-wasm/labels';
import { Declutter, init } from 'declutter-wasm/labels';

const start: types.InitOptions = { wasm: new URL('https://example.com/labels.wasm') };
export const ready: Promise<void>[] = [init(), init(start)];

const options: types.DeclutterOptions = {
  placement: 'clear',
  frameBudget: 4,
  repeatDistance: 100,
  accessors: { z: 'z', font: () => '9px serif', anchors: 'side', nodeWidth: 'w', nodeHeight: 'h' },
  edgeAccessors: { curvature: () => 0.2, path: 'route', font: 'font' },
};
const paths: types.Path[] = [[{ x: 0, y: 0 }], [[0, 0]], new Float32Array(4)];
const view: types.View = { width: 8, height: 6, k: 2, projection: new Float32Array(16) };

const labels = new Declutter(options);
labels.setNodes({ x: [1], y: [1], z: [1], font: ['9px serif'], anchors: ['top'], nodeWidth: [1] });
labels.setEdges({ source: [0], target: [0], curvature: new Float64Array(1), path: paths });
labels.setPositions({ x: [1], y: [1], z: [1] });
labels.setPositions(new Float32Array(3));
labels.setSelectedEdges(new Set([1]));
labels.setHighlightedEdges(['e']);

interface Person {
  id: string;
  name: string;
  // Objects carry fields of their own, under any name that version 0.2.0 did not read.
  angle: string;
  labelOffset: boolean;
  maxWidth: string;
}
interface Tie {
  id: number;
  source: string;
  target: string;
  since: Date;
  at: Date;
}
declare const people: Person[];
declare const ties: Tie[];

const plain = new Declutter();
plain.setNodes(people);
plain.setEdges(ties);
plain.sync(people);

const typed = new Declutter<Person, Tie>({ accessors: { label: 'name' } });
typed.sync(people);
typed.updateNodes(new Set(people));
typed.updateEdges(ties);

// Testing `kind`, `node` or `edge` gives the object and the id their own types.
export function describe(label: types.LabelOf<Person, Tie>): [string, number] | string {
  const direction: 'ltr' | 'rtl' = label.direction;
  if (label.kind === 'node') return label.id.toUpperCase() + label.node.name + direction;
  return [label.edge.since.toISOString(), label.id];
}
const layout: types.Layout<Person, Tie> = typed.place(view);
const frame: types.FrameLayout<Person, Tie> = typed.frame(view);
export const described = [...layout, ...frame].map(describe);
export const names: (string | undefined)[] = Array.from(frame, (label) => label.node?.name);
for (const label of typed.place(view)) {
  if (label.node) label.id.toUpperCase() + label.node.name;
  if (label.edge) label.id.toFixed() + label.edge.source;
  if (!label.node) label.edge.since.getTime();
  if (label.kind === 'edge') label.edge.since.getTime();
}
export const hit: types.LabelOf<Person, Tie> | null = typed.labelAt(1, 2);
export const hitName: string | undefined = typed.labelAt(1, 2)?.node?.name;
export const widened: [types.Layout, types.FrameLayout, types.Label[]] = [
  layout,
  frame,
  [...frame],
];
export const events: types.Id[][] = [frame.entered, frame.exited, frame.enteredEdges];
frame.entered.push(1, 'a');

// Without type arguments, a label has the fields that the engine reads.
for (const label of plain.place(view)) {
  const direction: 'ltr' | 'rtl' = label.direction;
  const x: number | null | undefined = label.node?.x;
  const node: types.GraphNode | undefined = label.node;
  if (label.kind === 'node') [direction, x, node, label.node.radius].join();
  if (label.kind === 'edge') [label.edge.source].join();
}
export const plainHit: types.LabelOf<types.GraphNode, types.GraphEdge> | null = plain.labelAt(1, 2);
export const anyLabels: types.LabelOf[] = [...plain.frame(view), ...frame];
export const direction: 'ltr' | 'rtl' | undefined = plain.explain(1).label?.direction;
export const mine: string | undefined = plain.explain(1).label?.node?.anything;

// The unions that a program receives gain no member.
const { reason, blockers, label } = plain.explain(1);
type Side = 'top' | 'bottom' | 'left' | 'right';
export const anchor: Side | 'center' | `${'top' | 'bottom'}-${'left' | 'right'}` | undefined =
  label?.anchor;
export const kinds: ('label' | 'edge-label' | 'node' | 'obstacle' | 'edge')[] = blockers.map(
  ({ kind }) => kind,
);
export const reasons: Record<typeof reason, 0> = {
  ...{ shown: 0, 'no-position': 0, 'no-text': 0, 'out-of-zoom': 0, 'out-of-view': 0 },
  ...{ capped: 0, blocked: 0, zooming: 0, waiting: 0 },
};
