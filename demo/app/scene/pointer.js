// Hovering, selecting, and dragging nodes and their labels. A label stands for its node.

/** @import { Label } from 'declutter-wasm' */
/** @import { Simulation } from '../graph/simulation.js' */
/** @import { Scene } from './scene.js' */

/** How far a press may move, in pixels, and still be a click. */
const CLICK_DISTANCE = 4;

/**
 * The node whose rim is nearest to a point, if one is within reach.
 * @param {Scene} scene
 * @param {PointerEvent} event
 */
function dotAt(scene, { offsetX, offsetY, pointerType }) {
  const { xs, ys } = scene.graph;
  const { x, y, k } = scene.camera.transform;
  let nearest;
  let least = pointerType === 'touch' ? 14 : 3;
  for (let id = 0; id < xs.length; id++) {
    const [dx, dy] = [xs[id] * k + x - offsetX, ys[id] * k + y - offsetY];
    const gap = Math.sqrt(dx * dx + dy * dy) - scene.radiusOf(id);
    if (gap < least) [nearest, least] = [id, gap];
  }
  return nearest;
}

/**
 * @param {Scene} scene
 * @param {PointerEvent} event
 */
function labelAt(scene, { offsetX, offsetY }) {
  if (offsetX < scene.split * scene.screen.width) return undefined;
  const label = scene.labels.declutter.labelAt(offsetX, offsetY);
  return label?.kind === 'node' ? label : undefined;
}

export class Pointer {
  /** While set, pointing at a node asks about its label rather than forcing it. */
  explains = false;
  /** @type {number | undefined} the node asked about */
  asked;
  /** @type {Simulation | undefined} */
  simulation;
  #scene;
  /** @type {{ event: PointerEvent, grabbed?: number, label?: Label, moved: boolean } | undefined} */
  #press;

  /** @param {Scene} scene */
  constructor(scene) {
    const { canvas } = scene.app;
    this.#scene = scene;
    canvas.addEventListener('pointerdown', (event) => this.#down(event));
    canvas.addEventListener('pointermove', (event) => this.#move(event));
    canvas.addEventListener('pointerup', (event) => this.#up(event));
    canvas.addEventListener('pointercancel', () => this.#letGo());
    canvas.addEventListener('pointerleave', ({ pointerType }) => {
      if (pointerType !== 'touch') this.#point(undefined);
    });
    canvas.addEventListener('keydown', ({ key }) => {
      if (key === 'Escape') scene.focus(undefined, []);
    });
  }

  /** @param {Simulation} simulation of a new graph */
  reset(simulation) {
    this.#letGo();
    this.simulation = simulation;
    this.asked = undefined;
  }

  /** @param {PointerEvent} event */
  #nodeAt(event) {
    return labelAt(this.#scene, event)?.index ?? dotAt(this.#scene, event);
  }

  /** @param {number | undefined} id */
  #point(id) {
    const scene = this.#scene;
    const [asked, hovered] = this.explains ? [id, undefined] : [undefined, id];
    scene.app.canvas.style.cursor = id === undefined ? '' : 'pointer';
    if (hovered !== scene.hovered) scene.focus(hovered, scene.selected);
    if (asked !== this.asked) scene.requestDraw();
    this.asked = asked;
  }

  /** @param {PointerEvent} event */
  #down(event) {
    if (event.button) return;
    if (!event.isPrimary) {
      if (this.#press) this.#press.moved = true;
      return;
    }
    const scene = this.#scene;
    const dot = dotAt(scene, event);
    // A finger is nearly always on some node, and must still pan: it drags only a selected one.
    const candidates = event.pointerType === 'touch' ? scene.selected : [scene.hovered];
    const grabbed = candidates.includes(dot ?? -1) ? dot : undefined;
    // Labels cover much of the picture, which must still pan: only a selected one is dragged.
    const pressed = labelAt(scene, event);
    const label = pressed && scene.selected.includes(pressed.index) ? pressed : undefined;
    this.#press = { event, grabbed, label, moved: false };
    scene.camera.locked = (label ?? grabbed) !== undefined;
    scene.app.canvas.setPointerCapture(event.pointerId);
  }

  /** @param {PointerEvent} event */
  #move(event) {
    const press = this.#press;
    if (!event.isPrimary) return;
    if (!press) return this.#point(this.#nodeAt(event));
    const distance = Math.hypot(event.x - press.event.x, event.y - press.event.y);
    press.moved ||= distance > CLICK_DISTANCE;
    if (press.moved && press.label) {
      const { index, x, y, width, height } = press.label;
      const [dx, dy] = [event.x - press.event.x, event.y - press.event.y];
      return this.#scene.pinLabel(index, [x + width / 2 + dx, y + height / 2 + dy]);
    }
    if (!press.moved || press.grabbed === undefined) return;
    const { camera } = this.#scene;
    camera.follows = false;
    this.simulation?.hold(
      press.grabbed,
      ...camera.transform.invert([event.offsetX, event.offsetY]),
    );
  }

  /** @param {PointerEvent} event */
  #up(event) {
    if (!event.isPrimary) return;
    if (this.#press && !this.#press.moved) this.#click(event);
    this.#letGo();
  }

  /** @param {PointerEvent} event */
  #click(event) {
    const { hovered, selected } = this.#scene;
    // What was lit by hovering is what the user means, even if its label has moved since.
    const id = hovered ?? this.#nodeAt(event);
    if (this.explains) return this.#point(id);
    const others = event.shiftKey ? selected.filter((other) => other !== id) : [];
    const adds = id !== undefined && !selected.includes(id);
    this.#scene.focus(hovered, adds ? [...others, id] : others);
  }

  #letGo() {
    this.simulation?.release();
    this.#scene.camera.locked = false;
    this.#press = undefined;
  }
}
