import { init, LabelPlacer } from 'declutter-wasm';
import { controls, stage, stageCanvas } from '../stage.js';
import { treeOf } from './tree.js';

const HEIGHT = 14;
const POINTER_REACH = 60;

const [paths] = await Promise.all([fetch('data.json').then((file) => file.json()), init()]);
const marks = treeOf(paths).map((node) => ({
  node,
  radius: node.isFolder ? 5 : 3,
  font: `${node.isFolder ? 'bold ' : ''}12px system-ui, sans-serif`,
  width: 0,
  x: 0,
  y: 0,
  shownFor: 0, // frames
}));
const markOf = new Map(marks.map((mark) => [mark.node, mark]));

let placer = new LabelPlacer({ width: 0, height: 0 });
let pointer = { x: -Infinity, y: 0 };
let [time, lastFrame] = [0, 0];

const context = stageCanvas((width, height) => {
  placer.dispose();
  placer = new LabelPlacer({ width, height, padding: 1, keepInside: true });
});
for (const mark of marks) {
  context.font = mark.font;
  mark.width = context.measureText(mark.node.name).width;
}

/**
 * Turns the tree slowly, with a sway that grows towards its tips.
 * @param {number} zoom
 */
function move(zoom) {
  const { clientWidth: width, clientHeight: height } = stage;
  for (const mark of marks) {
    const { x, y } = mark.node;
    const angle = time / 40 + 0.08 * Math.hypot(x, y) * Math.sin(time / 2 + 2 * x + y);
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    mark.x = width * (0.5 + 0.46 * zoom * (x * cos - y * sin));
    mark.y = height * (0.5 + 0.48 * zoom * (x * sin + y * cos));
  }
}

function drawTree() {
  for (const { node, x, y, radius } of marks) {
    const parent = node.parent && markOf.get(node.parent);
    context.strokeStyle = `hsl(${node.hue} 60% 60% / ${node.isFolder ? 0.55 : 0.22})`;
    context.lineWidth = node.isFolder ? 2 : 1;
    if (parent) context.stroke(new Path2D(`M${parent.x} ${parent.y}L${x} ${y}`));
    context.fillStyle = `hsl(${node.hue} 80% 66%)`;
    context.beginPath();
    context.arc(x, y, radius, 0, 2 * Math.PI);
    context.fill();
  }
}

/**
 * Near the pointer first, then folders, then the names shown longest, which keeps them steady.
 * @param {(typeof marks)[number]} mark
 */
function rank({ node, x, y, shownFor }) {
  const nearness = Math.max(0, POINTER_REACH - Math.hypot(x - pointer.x, y - pointer.y));
  return nearness * 1e12 + (node.isFolder ? 1e9 : 0) + shownFor;
}

/** @param {number} zoom */
function drawNames(zoom) {
  Object.assign(context, { strokeStyle: '#0d1117', lineWidth: 3, lineJoin: 'round' });
  placer.reset(zoom);
  for (const { x, y } of marks) placer.reserve({ x: x - 1, y: y - 1, width: 2, height: 2 });
  for (const mark of [...marks].sort((a, b) => rank(b) - rank(a))) {
    const { node, x, y, radius, width } = mark;
    const box = controls.declutter.checked
      ? placer.tryPlaceAround(x, y, radius, width, HEIGHT)
      : { x: x + radius + 3, y: y - HEIGHT / 2 };
    mark.shownFor = box ? mark.shownFor + 1 : 0;
    if (!box) continue;
    context.font = mark.font;
    context.fillStyle = `hsl(${node.hue} 70% 88% / ${Math.min(mark.shownFor / 12, 1)})`;
    context.strokeText(node.name, box.x, box.y + HEIGHT / 2);
    context.fillText(node.name, box.x, box.y + HEIGHT / 2);
  }
}

/** @param {number} now */
function frame(now) {
  if (controls.animate.checked) time += Math.min(now - lastFrame, 100) / 1000;
  lastFrame = now;
  const zoom = controls.zoom.valueAsNumber;
  move(zoom);
  context.clearRect(0, 0, stage.clientWidth, stage.clientHeight);
  drawTree();
  drawNames(zoom);
  const shown = marks.filter((mark) => mark.shownFor > 0).length;
  controls.readout.value = `${shown} of ${marks.length} names`;
  requestAnimationFrame(frame);
}

stage.addEventListener('pointermove', ({ offsetX, offsetY }) => {
  pointer = { x: offsetX, y: offsetY };
});
stage.addEventListener('pointerleave', () => {
  pointer.x = -Infinity;
});
controls.animate.checked = !matchMedia('(prefers-reduced-motion)').matches;
requestAnimationFrame(frame);
