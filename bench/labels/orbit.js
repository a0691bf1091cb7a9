// A camera that orbits a cloud of nodes, beside one that pans over the same nodes laid flat.

import { Declutter } from 'declutter-wasm';
import { Matrix4, PerspectiveCamera } from 'three';
import { seeded } from '../../tests/support/random.js';
import { race } from '../timing.js';
import { VIEW } from './scenes.js';

/** @import { DeclutterOptions, View } from 'declutter-wasm' */

const FRAMES = 60;

/** @param {number} frame */
const panned = (frame) => ({ ...VIEW, x: 100 * Math.sin((2 * Math.PI * frame) / (4 * FRAMES)) });

/**
 * It swings as far to each side as the pan moves the nodes, from where the cloud fills the view.
 * @param {number} frame
 */
function orbited(frame) {
  const { width, height } = VIEW;
  const camera = new PerspectiveCamera(35, width / height, 10, 1e4);
  const [angle, distance] = [panned(frame).x / (height / 2), 1900];
  camera.position.set(
    width / 2 + distance * Math.sin(angle),
    height / 2,
    distance * Math.cos(angle),
  );
  camera.lookAt(width / 2, height / 2, 0);
  camera.updateMatrixWorld();
  const matrix = new Matrix4().multiplyMatrices(camera.projectionMatrix, camera.matrixWorldInverse);
  return { width, height, projection: matrix.elements };
}

/**
 * Milliseconds for `place`, and for a mean `frame` with no budget, under each camera.
 * @param {import('./scenes.js').Scene} scene
 * @param {DeclutterOptions} options
 */
export function timeOrbit({ steps, width, height, priority, degree }, options) {
  const random = seeded(4);
  const radius = width.map(() => 1 + 3 * random() ** 4);
  const z = width.map(() => (random() - 0.5) * VIEW.height);
  /** @type {(viewAt: (frame: number) => View, depths?: Float64Array) => ((call: number) => unknown)[]} */
  const calls = (viewAt, depths) => {
    const views = Array.from({ length: 4 * FRAMES }, (_, frame) => viewAt(frame));
    const labels = new Declutter({ ...options, frameBudget: Infinity });
    labels.setNodes({ ...steps[0], z: depths, width, height, priority, degree, radius });
    return [
      (call) => labels.place(views[(7 * call) % views.length]),
      (call) => {
        for (let frame = FRAMES * call; frame < FRAMES * (call + 1); frame++) {
          labels.frame(views[frame % views.length], (1000 * frame) / FRAMES);
        }
      },
    ];
  };
  const [flat, orbit] = [calls(panned), calls(orbited, z)];
  const place = race({ flat: flat[0], orbit: orbit[0] }, { rounds: 5 });
  const second = race({ flat: flat[1], orbit: orbit[1] }, { rounds: 5 });
  return { place, frame: { flat: second.flat / FRAMES, orbit: second.orbit / FRAMES } };
}
