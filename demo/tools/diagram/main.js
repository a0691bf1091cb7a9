import { init, resolveOverlaps } from 'declutter-wasm';
import { controls, form } from '../stage.js';
import './diagram.css';
import { boxAt, glideTo, setItems, svg } from './picture.js';
import { CANVAS, scenes } from './scenes.js';

const STRATEGIES = /** @type {const} */ ([
  'separate',
  'expand',
  'grid',
  'force',
  'hierarchical',
  'radial',
  'best',
  'auto',
]);

await init();

/** @type {import('./scenes.js').Item[]} */
let items = [];
/** @type {{ item: import('./scenes.js').Item, dx: number, dy: number, moved: boolean } | undefined} */
let drag;

for (const name of ['as given', ...STRATEGIES]) {
  const label = document.createElement('label');
  label.innerHTML = `<input type="radio" name="strategy" value="${name}" /> ${name} <output name="${name}"></output>`;
  form.querySelector('fieldset')?.append(label);
}
controls.strategy.value = 'separate';

/** @param {(item: import('./scenes.js').Item) => boolean} isHeld */
function sceneOf(isHeld) {
  const elements = items.map((item) => {
    const { x, y, width, height } = item;
    const bbox = [x - width / 2, y - height / 2, x + width / 2, y + height / 2];
    return { ...item, bbox, locked: item.locked || isHeld(item) };
  });
  return { ...CANVAS, spacing: Number(controls.spacing.value), elements };
}

function update() {
  const scene = sceneOf((item) => item === drag?.item);
  // With every box locked, the result is the scene as given, with its faults and its score.
  const results = new Map([['as given', resolveOverlaps(sceneOf(() => true))]]);
  for (const strategy of STRATEGIES) {
    if (drag && strategy !== controls.strategy.value) continue;
    results.set(
      strategy,
      resolveOverlaps(scene, {
        strategy,
        labelDistance: 12,
        keepDependents: controls.follow.checked,
      }),
    );
  }
  for (const [name, { score }] of results)
    controls[name].value = Math.round(score).toLocaleString('en');

  const chosen = controls.strategy.value;
  const { positions, overlaps, outside, strategy } =
    /** @type {import('declutter-wasm').Resolution} */ (results.get(chosen));
  const choice = chosen === 'best' || chosen === 'auto' ? `; chose ${strategy}` : '';
  controls.readout.value = `${overlaps.length} pairs too close, ${outside.length} outside${choice}`;
  glideTo(positions, new Set([...overlaps.flatMap(({ a, b }) => [a, b]), ...outside]), drag?.item);
}

function load() {
  items = scenes[controls.scene.value]();
  setItems(items);
  update();
}

/** @param {PointerEvent} event */
const pointOf = ({ clientX, clientY }) =>
  new DOMPoint(clientX, clientY).matrixTransform(svg.getScreenCTM()?.inverse());

/** @type {(centre: number, size: number, room: number) => number} */
const within = (centre, size, room) =>
  Math.min(
    Math.max(Math.round(centre), CANVAS.padding + size / 2),
    room - CANVAS.padding - size / 2,
  );

svg.addEventListener('pointerdown', (event) => {
  const [box, { x, y }] = [boxAt(event), pointOf(event)];
  if (!box) return;
  box.group.setPointerCapture(event.pointerId);
  drag = { item: box.item, dx: box.x - x, dy: box.y - y, moved: false };
});
svg.addEventListener('pointermove', (event) => {
  if (!drag) return;
  const [{ item, dx, dy }, { x, y }] = [drag, pointOf(event)];
  item.x = within(x + dx, item.width, CANVAS.width);
  item.y = within(y + dy, item.height, CANVAS.height);
  drag.moved = true;
  update();
});
svg.addEventListener('lostpointercapture', () => {
  const moved = drag?.moved;
  drag = undefined;
  if (moved) update();
});
svg.addEventListener('dblclick', (event) => {
  const box = boxAt(event);
  if (!box) return;
  Object.assign(box.item, { x: box.x, y: box.y, locked: !box.item.locked });
  update();
});

controls.shuffle.addEventListener('click', () => {
  for (const item of items.filter(({ locked }) => !locked)) {
    item.x = CANVAS.width * (0.25 + Math.random() / 2);
    item.y = CANVAS.height * (0.25 + Math.random() / 2);
  }
  update();
});
form.addEventListener('input', ({ target }) => (target === controls.scene ? load() : update()));
load();
