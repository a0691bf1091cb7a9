import { init } from 'declutter-wasm/labels';
import { PixiLabels } from 'declutter-wasm/pixi';
import { Application, Graphics } from 'pixi.js';
import { Viewport } from 'pixi-viewport';
import { around, element, LINK_COLOR, links, nodes } from '../shared.js';

const app = new Application();
await app.init({
  resizeTo: element,
  resolution: devicePixelRatio,
  autoDensity: true,
  antialias: true,
  backgroundAlpha: 0,
});
element.append(app.canvas);

const viewport = app.stage.addChild(new Viewport({ events: app.renderer.events }));
viewport.resize(app.screen.width, app.screen.height);
viewport.drag().pinch().wheel().moveCenter(0, 0);
app.renderer.on('resize', (width, height) => viewport.resize(width, height));

// The labels.
await init();
const labels = new PixiLabels(app, viewport);
labels.declutter.setNodes(nodes);
labels.declutter.setEdges(links);

const lines = viewport.addChild(new Graphics());
for (const link of links) {
  const [a, b] = nodes.filter(({ id }) => id === link.source || id === link.target);
  lines.moveTo(a.x, a.y).lineTo(b.x, b.y);
}
lines.stroke({ color: LINK_COLOR, pixelLine: true });

for (const { id, x, y, radius, color } of nodes) {
  const dot = viewport.addChild(new Graphics({ eventMode: 'static', cursor: 'pointer' }));
  dot.circle(x, y, radius).fill(color);
  dot.on('pointerover', () => labels.declutter.setHighlighted(around(id)));
  dot.on('pointerout', () => labels.declutter.setHighlighted([]));
  dot.on('pointertap', () => labels.declutter.setSelected([id]));
}
