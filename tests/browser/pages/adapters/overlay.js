import { OverlayLabels } from 'declutter-wasm/overlay';
import { plainHost } from './plain.js';

const [width, height] = [240, 180];

/** Each makes an element of that size, and a function that fills boxes on it. */
const KINDS = {
  canvas() {
    const element = Object.assign(document.createElement('canvas'), { width, height });
    const context = element.getContext('2d');
    const fill = (box, fillStyle) =>
      Object.assign(context, { fillStyle }).fillRect(box.x, box.y, box.width, box.height);
    return { element, fill };
  },
  svg() {
    const create = (tag) => document.createElementNS('http://www.w3.org/2000/svg', tag);
    const element = create('svg');
    function fill(box, color) {
      const rect = element.appendChild(create('rect'));
      for (const name of ['x', 'y', 'width', 'height']) rect.setAttribute(name, box[name]);
      rect.setAttribute('fill', color);
    }
    return { element, fill };
  },
  // As in a map, its layers have a z-index and it has none.
  div() {
    const element = document.createElement('div');
    function fill(box, color) {
      element.appendChild(document.createElement('div')).style.cssText = `position: absolute;
        left: ${box.x}px; top: ${box.y}px; width: ${box.width}px; height: ${box.height}px;
        margin: 0; z-index: 400; background: ${color}`;
    }
    return { element, fill };
  },
};

/**
 * A host in a page of the test's making. `layout` has the `kind` of its element, the `own` style of
 * that, those of its `ancestors` from the outside in, the page's `rules`, and whether all but the
 * outermost are in a `shadow` root. `fill` draws a box as the host would.
 */
export function overlayHost(scene) {
  const { kind, own, ancestors, rules, shadow } = scene.layout;
  const { element, fill } = KINDS[kind]();
  const style = Object.assign(document.createElement('style'), { textContent: rules });
  const scrollers = [document.scrollingElement];
  let parent = scene.element;
  parent.style.cssText = 'min-height: 600px';
  for (const [depth, css] of ancestors.entries()) {
    parent = parent.appendChild(document.createElement('div'));
    parent.style.cssText = css;
    scrollers.push(parent);
    if (shadow && depth === 0) parent = parent.attachShadow({ mode: 'open' });
  }
  parent.append(style, element);
  element.style.cssText = `position: relative; box-sizing: content-box; flex: none; ${own};
    width: ${width}px !important; height: ${height}px !important; max-width: none`;
  fill({ x: 0, y: 0, width, height }, 'yellow');
  for (const { x, y } of scene.nodes) fill({ x: x - 4, y: y - 4, width: 8, height: 8 }, 'lime');
  const host = plainHost(
    scene,
    (options) => new OverlayLabels(element, options),
    () => host.labels.draw({ width, height }),
  );
  return Object.assign(host, { element, fill, scrollers, kill: () => scrollTo(0, 0) });
}
