// Written against version 0.2.0. Do not edit it to make a change pass.

import { LabelPlacer, resolveOverlaps, type Strategy, spread } from 'declutter-wasm';

const placer = new LabelPlacer({ width: 8, height: 6 });
export const room: [number, boolean] = [placer.maxCount, placer.canPlaceMore];

spread([{ position: 1, size: 2 }], { objective: 'longest' });

const elements = [{ id: 'a', bbox: [0, 0, 1, 1], preferred_position: [1, 2], is_label: true }];
resolveOverlaps({ elements }, { strategy: 'optimized', center: { x: 0, y: 0 } });
resolveOverlaps({ elements }, { strategy: 'force_directed', iterations: 9, center: [0, 0] });
const { strategy } = resolveOverlaps(
  { elements },
  { strategy: 'expand', keepDependents: true, weights: { overlap: 1, distance: 1, outside: 1 } },
);
export const used: Strategy = strategy;
export const strategies: Record<Strategy, 0> = {
  ...{ separate: 0, expand: 0, grid: 0, force: 0, hierarchical: 0, radial: 0 },
};
