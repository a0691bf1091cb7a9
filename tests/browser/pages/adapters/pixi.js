import { PixiLabels } from 'declutter-wasm/pixi';
import { Application, Graphics } from 'pixi.js';
import { Viewport } from 'pixi-viewport';
import { plainHost, pointsOf } from './plain.js';

export async function pixiHost(scene) {
  const { element, nodes, edges, onRender } = scene;
  const app = new Application();
  await app.init({
    resizeTo: element,
    resolution: devicePixelRatio,
    autoDensity: true,
    autoStart: false,
    background: document.body.style.background,
  });
  element.append(app.canvas);
  app.renderer.runners.postrender.add({ postrender: onRender });
  const viewport = app.stage.addChild(new Viewport({ events: app.renderer.events }));
  const dots = viewport.addChild(new Graphics());

  function draw() {
    dots.clear();
    for (const edge of edges)
      dots.poly(pointsOf(edge, nodes), false).stroke({ color: 'cyan', width: 2 });
    for (const { x, y, radius } of nodes) dots.circle(x, y, radius).fill('lime');
    app.render();
  }
  function zoomTo(scale, x, y) {
    viewport.setZoom(scale).moveCenter(x, y);
    app.render();
  }
  draw();
  const host = plainHost(scene, (options) => new PixiLabels(app, viewport, options), draw);
  const kill = () => app.renderer && app.destroy(true);
  return Object.assign(host, { zoomTo, app, viewport, nodes, kill });
}
