// The switch between decluttering off and on, and the divider that shows both at once.

import { byId } from './dom.js';

/** @param {(split: number) => void} onSplit takes the share of the width that is not decluttered */
export function watchComparison(onSplit) {
  const [modes, divider] = [byId('modes', HTMLFormElement), byId('divider')];
  let split = 0.42;

  /** @param {number} to */
  function update(to = split) {
    const mode = new FormData(modes).get('mode');
    split = Math.min(Math.max(to, 0.02), 0.98);
    divider.hidden = mode !== 'compare';
    divider.style.left = `${100 * split}%`;
    divider.ariaValueNow = String(Math.round(100 * split));
    onSplit(mode === 'compare' ? split : Number(mode === 'off'));
  }

  modes.onchange = () => update();
  divider.onpointerdown = ({ pointerId }) => divider.setPointerCapture(pointerId);
  divider.onpointermove = ({ pointerId, clientX }) => {
    if (!divider.hasPointerCapture(pointerId)) return;
    const { left, width } = byId('stage').getBoundingClientRect();
    update((clientX - left) / width);
  };
  divider.onkeydown = ({ key }) =>
    update(split + ({ ArrowLeft: -0.05, ArrowRight: 0.05 }[key] ?? 0));
  update();
}
