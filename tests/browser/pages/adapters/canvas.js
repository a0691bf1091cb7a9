import { CanvasLabels } from 'declutter-wasm/canvas';
import { centredOn, plainHost, pointsOf } from './plain.js';

export function canvasHost(scene) {
  const { element, nodes, edges, onRender } = scene;
  const canvas = element.appendChild(document.createElement('canvas'));
  const context = canvas.getContext('2d');
  const host = plainHost(scene, (options) => new CanvasLabels({ ...options, redraw: draw }), draw);
  let camera = { k: 1, x: 0, y: 0 };
  canvas.style.cssText = 'width: 100%; height: 100%';

  function draw() {
    canvas.width = innerWidth * devicePixelRatio;
    canvas.height = innerHeight * devicePixelRatio;
    context.scale(devicePixelRatio, devicePixelRatio);
    context.transform(camera.k, 0, 0, camera.k, camera.x, camera.y);
    Object.assign(context, { fillStyle: 'lime', strokeStyle: 'cyan', lineWidth: 2 });
    for (const edge of edges) {
      context.beginPath();
      for (const { x, y } of pointsOf(edge, nodes)) context.lineTo(x, y);
      context.stroke();
    }
    for (const { x, y, radius } of nodes) {
      context.beginPath();
      context.arc(x, y, radius, 0, 2 * Math.PI);
      context.fill();
    }
    host.labels?.draw(context);
    onRender();
  }

  function zoomTo(...place) {
    camera = centredOn(...place);
    draw();
  }
  draw();
  return Object.assign(host, { zoomTo, context });
}
