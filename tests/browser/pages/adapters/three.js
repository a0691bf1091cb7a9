import ForceGraph3D from '3d-force-graph';
import { ThreeLabels } from 'declutter-wasm/three';
import * as three from 'three';
import { graphDataHost } from './graph-data.js';
import { plainHost } from './plain.js';

/** How far off a camera must be for a unit at z = 0 to be `scale` pixels. */
const distanceFor = ({ fov }, scale) => innerHeight / 2 / Math.tan((fov * Math.PI) / 360) / scale;

export async function forceGraph3dHost(scene) {
  const graph = new ForceGraph3D(scene.element, { rendererConfig: { antialias: false } })
    .backgroundColor(document.body.style.background)
    .showNavInfo(false)
    .enablePointerInteraction(false)
    .lights([new three.AmbientLight('white', Math.PI)])
    .nodeVal((node) => node.radius ** 3)
    .nodeResolution(16)
    .nodeOpacity(1)
    .linkOpacity(1);
  // From afar, spheres at the side of the view are as round as those in the middle.
  graph.camera().fov = 5;
  graph.camera().updateProjectionMatrix();
  const zoomTo = (scale, x, y) =>
    void graph.cameraPosition(
      { x, y: -y, z: distanceFor(graph.camera(), scale) },
      { x, y: -y, z: 0 },
    );
  zoomTo(1, innerWidth / 2, innerHeight / 2);
  const host = await graphDataHost(graph, scene, ThreeLabels, -1);
  zoomTo(1, innerWidth / 2, innerHeight / 2);
  return { ...host, zoomTo, neverSleeps: true };
}

/** A scene of the program's own, in world units, seen in perspective from `orbit(angle)`. */
export function threeHost(given) {
  const renderer = new three.WebGLRenderer();
  const scene = new three.Scene();
  const camera = new three.PerspectiveCamera(40, innerWidth / innerHeight, 1, 5000);
  renderer.setSize(innerWidth, innerHeight);
  scene.background = new three.Color('white');
  given.element.append(renderer.domElement);

  function draw() {
    scene.clear();
    for (const { x, y, z, radius } of given.nodes) {
      const material = new three.MeshBasicMaterial({ color: 'lime' });
      const ball = new three.Mesh(new three.SphereGeometry(radius), material);
      scene.add(ball.translateX(x).translateY(y).translateZ(z));
    }
    renderer.render(scene, camera);
  }
  function orbit(angle) {
    camera.position.setFromCylindricalCoords(500, angle, 0);
    camera.lookAt(0, 0, 0);
    draw();
  }
  orbit(0);
  const create = (options) => new ThreeLabels({ renderer, scene, camera }, options);
  return Object.assign(plainHost(given, create, draw), { orbit, kill: () => renderer.dispose() });
}
