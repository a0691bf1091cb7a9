// Written against version 0.1.0. Do not edit it to make a change pass.

import type { SimulationLinkDatum, SimulationNodeDatum } from 'd3-force';
import type * as types from 'declutter-wasm';
import { Declutter, init } from 'declutter-wasm';

const start: types.InitOptions = { wasm: new URL('https://example.com/declutter.wasm') };
export const ready: Promise<void>[] = [init(), init(start), init({ wasm: new Uint8Array() })];

const anchors: readonly types.Anchor[] = ['bottom', 'center', 'top-right', 'bottom-left'];
const panel: types.Rectangle = { x: 0, y: 0, width: 10, height: 10 };
const options: types.DeclutterOptions = {
  font: '12px serif',
  edgeFont: null,
  measure: (text, font) => ({ width: text.length * font.length }),
  padding: [1, 2],
  maxWidth: 100,
  maxLines: 2,
  lineHeight: 1.2,
  ellipsis: '...',
  margin: 4,
  offset: null,
  anchors,
  edgeAnchors: ['top', 'bottom', 'center'],
  edgeOrientation: 'horizontal',
  radiusUnits: 'pixels',
  keepInView: false,
  degreeWeight: 1,
  degreeCap: 10,
  centerWeight: 0,
  quality: 'best',
  nudge: 3,
  leaders: true,
  forcedLeaders: false,
  avoidNodes: 3,
  obstacles: [panel],
  maxLabels: (scale) => scale * 100,
  maxLabelsPerFrame: 100,
  interval: 100,
  hideWhileZooming: 300,
  fadeMs: 0,
  stickiness: 1,
  accessors: { label: 'name', priority: (node, index) => node.anything + index },
  edgeAccessors: { source: 'from' },
};

const short: types.LabelText = { text: 'A', minZoom: 0, maxZoom: 1, width: 9, height: 9 };
const shared = { width: 1, height: null, priority: 1, fontSize: 9, minZoom: 0, maxZoom: null };
const node: types.GraphNode = { ...shared, id: 1, x: 0, y: null, radius: 1, degree: 2 };
const edge: types.GraphEdge = { ...shared, id: 'e', source: 1, target: node, label: ['Ab', short] };
const nodeColumns: types.NodeColumns = { x: new Float32Array(2), y: [1, 2], label: ['a', 'b'] };
const edgeColumns: types.EdgeColumns = { source: new Uint32Array(1), target: [1] };
const view: types.View = { width: 800, height: 600, x: 0, y: 0, scale: 1, radiusScale: 1 };

const labels: Declutter = new Declutter(options);
labels.setOptions({ margin: 2 });
labels.setNodes([node]);
labels.setNodes(nodeColumns);
labels.setEdges([edge]);
labels.setEdges(edgeColumns);
labels.setPositions([{ x: 1, y: 2 }]);
labels.setPositions({ x: [1], y: [2] });
labels.setPositions(new Float64Array(2), [1, 2]);
labels.setSelected(new Set(['a']));
labels.setHighlighted([1]);
labels.remeasure();

const layout: types.Layout = labels.place({ width: 8, height: 6, matrix: [1, 0, 0, 1, 0, 0] });
const frame: types.FrameLayout = labels.frame(view, 0);
export const widened: types.Layout = labels.frame(view);
export const columns: Float64Array[] = [
  layout.x,
  layout.y,
  frame.width,
  frame.height,
  frame.opacity,
];
export const rows: [number, Uint32Array, Uint8Array] = [layout.count, layout.index, layout.isEdge];
export const flags: boolean[] = [
  layout.has('a'),
  layout.hasEdge(1),
  frame.settled,
  frame.recomputed,
];
export const ids: types.Id[][] = [
  frame.entered,
  frame.exited,
  frame.enteredEdges,
  frame.exitedEdges,
];
export const shown: types.Label[] = [...layout];
export const hit: types.Label | null = labels.labelAt(1, 2);
export const cell: { width: number; height: number } = labels.hashCell();

// A program may make labels of its own, as for `PixiLabels.show`, and reads ours as these.
const own = {
  ...{ id: 1 as string | number, kind: 'node' as 'node' | 'edge', index: 0, text: 'a' },
  ...{ lines: ['a'] as readonly string[], font: '12px serif', fontSize: 12, lineHeight: 14 },
  ...{ x: 0, y: 0, width: 1, height: 1, angle: 0, opacity: 1, anchor: 'top' as types.Anchor },
  ...{ priority: 0, forced: false, overlapping: false },
  leader: null as { x1: number; y1: number; x2: number; y2: number } | null,
};
export const made: types.Label = own;
export const read: (typeof own)[] = [...frame];

const why: types.Explanation = Math.random() < 0.5 ? labels.explain('a') : labels.explainEdge(0);
export const explained: [string, types.Label | null, types.Id[], types.Blocker[]] = [
  why.reason,
  why.label,
  why.blockedBy,
  why.blockers,
];
export const blocker: types.Blocker = { kind: 'edge-label', id: 1, anchor: 'top' };
labels.dispose();

// Objects carry fields of their own, under any name that version 0.1.0 did not read.
interface Person extends SimulationNodeDatum {
  id: string;
  name: string;
  font: { family: string };
  anchors: number;
  z: string;
}
interface Tie extends SimulationLinkDatum<Person> {
  label: string;
  path: string;
  curvature: boolean;
}
declare const people: Person[];
declare const ties: Tie[];

const plain = new Declutter();
plain.setNodes(people);
plain.setEdges(ties);
plain.setPositions(people);

declare const field: string;
const typed: types.DeclutterOptions<Person, Tie> = {
  accessors: { label: (person) => person.name, priority: field, radius: () => undefined },
  edgeAccessors: { label: (tie) => tie.label },
};
const named = new Declutter<Person, Tie>(typed);
named.setNodes(people);
named.setEdges(ties);
export const namedLabels: types.Label[] = [...named.place(view)];
new Declutter({ accessors: { label: (person: Person) => person.name } }).setNodes(people);
new Declutter({ accessors: { label: 'name' } }).setNodes(people);
declare const nicknamed: { id: string; nick?: string }[];
new Declutter({ accessors: { label: 'nick' } }).setNodes(nicknamed);
new Declutter({ edgeAccessors: { label: 'kind' } }).setEdges([{ source: 1, target: 2 }]);
new Declutter<{ key: string }>({ accessors: { id: 'key' } }).setSelected(['a', 1]);
