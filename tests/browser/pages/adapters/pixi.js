import { PixiLabels } from 'declutter-wasm/pixi';
import { Application, Graphics } from 'pixi.js';
import { Viewport } from 'pixi-viewport';
import { plainData } from './plain.js';

export async function pixiHost({ element, nodes, edges, options, onRender }) {
  const app = new Application();
  await app.init({
    resizeTo: element,
    resolution: devicePixelRatio,
    autoDensity: true,
    autoStart: false,
    background: 'white',
  });
  element.append(app.canvas);
  app.renderer.runners.postrender.add({ postrender: onRender });
  const viewport = app.stage.addChild(new Viewport({ events: app.renderer.events }));
  const dots = viewport.addChild(new Graphics());
  const labels = new PixiLabels(app, viewport, options);

  function changed() {
    dots.clear();
    for (const { x, y, radius } of nodes) dots.circle(x, y, radius).fill('lime');
  }
  function zoomTo(scale, x, y) {
    viewport.setZoom(scale).moveCenter(x, y);
    app.render();
  }
  return { labels, zoomTo, app, viewport, ...plainData(labels, nodes, edges, changed) };
}
