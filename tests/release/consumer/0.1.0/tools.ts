// Written against version 0.1.0. Do not edit it to make a change pass.

import type * as types from 'declutter-wasm';
import { findOverlaps, hideOccluded, LabelPlacer, resolveOverlaps, spread } from 'declutter-wasm';
import * as compat from 'declutter-wasm/compat';

const box: types.Box = { x: 0, y: 0, width: 10, height: 10, priority: 1 };
const method: types.OverlapOptions = { method: 'sweep' };
export const pairs: types.Overlap[] = findOverlaps([box], method);
export const sums: number[] = pairs.map(({ a, b, area }) => a + b + area);
export const kept: number[] = hideOccluded([box]);

const room: types.LabelPlacerOptions = { width: 80, height: 60, padding: 1, viewportMargin: 1 };
const placer = new LabelPlacer({ ...room, maxCount: 9, keepInside: true });
export const placed: boolean = placer.tryPlace(0, 0, 10, 10);
export const around: types.Box | null = placer.tryPlaceAround(0, 0, 1, 10, 10);
export const count: number = placer.count;
placer.reserve(box);
placer.reset(1);
placer.dispose();

const item: types.SpreadItem = { position: 5, size: 10, priority: 1 };
const axis: types.SpreadOptions = { gap: 1, min: 0, max: 9, method: 'relax', overflow: 'hide' };
const apart: types.SpreadResult = spread([item], { ...axis, objective: 'squares' });
export const lists: number[][] = [apart.positions, apart.hidden];

const type: types.ElementType = 'label';
const element: types.SceneElement = { id: 'a', bbox: [0, 0, 1, 1], type, layer: 0, locked: false };
const scene: types.Scene = {
  ...{ x: 0, y: 0, width: 8, height: 4.5, padding: 0, spacing: 0 },
  elements: [{ ...element, priority: 1, dependencies: [1], preferred: { x: 0, y: 0 }, target: 1 }],
};
const how: types.ResolveOptions = { strategy: 'auto', nearDistance: 1, labelDistance: 1 };
const solved: types.Resolution = resolveOverlaps(scene, how);
export const strategy: types.Strategy = solved.strategy;
export const numbers = [solved.positions.a?.x, solved.score, solved.overlaps[0]?.area];
export const outside: (string | number)[] = solved.outside;
resolveOverlaps({ elements: { a: { bbox: new Float64Array(4) } } }, { strategy: 'grid' });

await compat.init();
const node: compat.CompatNode = { id: 'a', x: 0, y: 0, neighbors: ['b'], data: { label: 'A' } };
const view: compat.CompatView = [5, 1, 100, 800, 600, 0, 0];
const bounds: compat.LabelBoundingBox | null = compat.calculateLabelBoundingBox(node, ...view);
export const meet: boolean = compat.boundingBoxesOverlap(bounds ?? box, box);
export const ids: Set<string> = compat.selectLabelsWithDecluttering([node], ...view, ['a'], ['b']);
export const few: Set<number> = compat.selectLabelsWithDeclutteringFast(
  [{ id: 1 }],
  ...view,
  [],
  [],
  9,
);
