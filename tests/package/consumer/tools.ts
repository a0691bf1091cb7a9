import { findOverlaps, hideOccluded, LabelPlacer, resolveOverlaps, spread } from 'declutter-wasm';
import { boundingBoxesOverlap, selectLabelsWithDecluttering } from 'declutter-wasm/compat';

const box = { x: 0, y: 0, width: 10, height: 10 };
export const area: number | undefined = findOverlaps([box], { method: 'sweep' })[0]?.area;
export const kept: number[] = hideOccluded([box]);
export const positions: number[] = spread([{ position: 5, size: 10 }], { gap: 1 }).positions;
export const placed: boolean = new LabelPlacer({ width: 80, height: 60 }).tryPlace(0, 0, 10, 10);
// @ts-expect-error: no such method
findOverlaps([box], { method: 'tree' });

const nodes = [{ id: 'a', x: 0, y: 0, neighbors: ['b'] }];
export const ids: Set<string> = selectLabelsWithDecluttering(nodes, 5, 1, 100, 800, 600, 0, 0);
// @ts-expect-error: the answer is a boolean, and not `any`
export const overlap: string = boundingBoxesOverlap(box, box);

const scene = resolveOverlaps(
  { elements: [{ id: 'a', bbox: [0, 0, 1, 1] }] },
  { strategy: 'grid' },
);
export const x: number | undefined = scene.positions.a?.x;
