// The time of resolveOverlaps on one of the shapes, at two sizes.

import { resolveOverlaps } from 'declutter-wasm';
import { shapes } from '../../tests/support/diagrams.js';
import { short } from '../timing.js';

/**
 * @param {string} shape
 * @param {import('declutter-wasm').ResolveOptions['strategy']} strategy
 */
export function growth(shape, strategy = 'separate') {
  const [small, large] = [10_000, 100_000].map((count) => {
    const scene = shapes[shape](count);
    const timed = () => {
      const start = performance.now();
      const { overlaps, outside } = resolveOverlaps(scene, { strategy });
      if (overlaps.length + outside.length > 0) throw new Error(`${shape} is not solved`);
      return performance.now() - start;
    };
    // The small scene's first call may pay for compiling, which would flatter the growth.
    return count < 100_000 ? Math.min(timed(), timed()) : timed();
  });
  return {
    shape,
    strategy,
    '10,000 (ms)': small,
    '100,000 (ms)': large,
    growth: `${short(large / small)}×`,
  };
}
