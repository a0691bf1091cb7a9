import ForceGraph3D from '3d-force-graph';
import { ThreeLabels } from 'declutter-wasm/three';
import * as three from 'three';
import { EffectComposer } from 'three/addons/postprocessing/EffectComposer.js';
import { OutlinePass } from 'three/addons/postprocessing/OutlinePass.js';
import { RenderPass } from 'three/addons/postprocessing/RenderPass.js';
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
  const group = new three.Group();
  const [right, top] = [innerWidth / 2, innerHeight / 2];
  const camera = given.orthographic
    ? new three.OrthographicCamera(-right, right, top, -top, 1, 5000)
    : new three.PerspectiveCamera(40, right / top, 1, 5000);
  renderer.setSize(innerWidth, innerHeight);
  scene.background = new three.Color(document.body.style.background);
  scene.add(group);
  given.element.append(renderer.domElement);

  function draw() {
    group.clear();
    for (const { x, y, z, radius } of given.nodes) {
      const material = new three.MeshBasicMaterial({ color: 'lime' });
      const ball = new three.Mesh(new three.SphereGeometry(radius), material);
      group.add(ball.translateX(x).translateY(y).translateZ(z));
    }
    renderer.render(scene, camera);
  }
  function orbit(angle) {
    camera.position.setFromCylindricalCoords(500, angle, 0);
    camera.lookAt(0, 0, 0);
    draw();
  }
  /** Renders the one pixel under a pointer to a texture. */
  function pick() {
    camera.setViewOffset(innerWidth, innerHeight, 100, 100, 1, 1);
    renderer.setRenderTarget(new three.WebGLRenderTarget(1, 1));
    renderer.render(scene, camera);
    renderer.setRenderTarget(null);
    camera.clearViewOffset();
  }
  /** Renders the scene to three textures, two of them on white, and those to the screen. */
  function outline() {
    const composer = new EffectComposer(renderer);
    const size = new three.Vector2(innerWidth, innerHeight);
    composer.addPass(new RenderPass(scene, camera));
    composer.addPass(new OutlinePass(size, scene, camera, [group.children[0]]));
    pick();
    composer.render();
  }
  orbit(0);
  const create = (options) => new ThreeLabels({ renderer, scene, camera, group }, options);
  const parts = { renderer, camera, group, create, draw, orbit, pick, outline };
  return Object.assign(plainHost(given, create, draw), parts, { kill: () => renderer.dispose() });
}
