// A 2D canvas over the scene that shows the engine's workings.

/** @import { Explanation, Label, Rectangle } from 'declutter-wasm' */
/** @import { Scene } from './scene.js' */

const COLORS = { cell: '#5cc8ff38', box: '#4fd6a7', forced: '#ffb454', blocked: '#ff7b72' };

export class Overlay {
  shows = { boxes: false, cells: false, priorities: false };
  /** @type {readonly Rectangle[]} */
  obstacles = [];
  #context;
  #scene;

  /**
   * @param {HTMLCanvasElement} canvas
   * @param {Scene} scene
   */
  constructor(canvas, scene) {
    this.#context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
    this.#scene = scene;
  }

  /** @param {{ id: number, explanation: Explanation }} [answer] about one node's label */
  draw(answer) {
    const { canvas } = this.#context;
    const { screen, labels, split } = this.#scene;
    const { boxes, cells, priorities } = this.shows;
    canvas.hidden = split === 1 || !(boxes || cells || priorities || answer);
    if (canvas.hidden) return;
    canvas.width = screen.width * devicePixelRatio;
    canvas.height = screen.height * devicePixelRatio;
    this.#context.scale(devicePixelRatio, devicePixelRatio);
    const shown = [...(labels.layout ?? [])];
    if (cells) this.#drawCells();
    if (boxes) {
      for (const label of shown) this.#outline(label, label.forced ? COLORS.forced : COLORS.box);
      for (const obstacle of this.obstacles) this.#outline(obstacle, COLORS.blocked);
    }
    if (priorities) for (const label of shown) this.#drawPriority(label);
    this.#context.clearRect(0, 0, split * screen.width, screen.height);
    if (answer) this.#drawExplanation(answer.id, answer.explanation, shown);
  }

  #drawCells() {
    const { screen, labels } = this.#scene;
    const { width, height } = labels.declutter.hashCell();
    this.#context.fillStyle = COLORS.cell;
    for (let x = width; width > 0 && x < screen.width; x += width) {
      this.#context.fillRect(x, 0, 1, screen.height);
    }
    for (let y = height; height > 0 && y < screen.height; y += height) {
      this.#context.fillRect(0, y, screen.width, 1);
    }
  }

  /**
   * @param {Rectangle & { angle?: number }} box
   * @param {string} color
   */
  #outline({ x, y, width, height, angle = 0 }, color) {
    const context = this.#context;
    context.save();
    context.translate(x + width / 2, y + height / 2);
    context.rotate(angle);
    context.strokeStyle = color;
    context.strokeRect(-width / 2, -height / 2, width, height);
    context.restore();
  }

  /** @param {Label} label */
  #drawPriority({ x, y, priority }) {
    const context = this.#context;
    context.fillStyle = COLORS.box;
    context.fillRect(x, y - 7, 23, 9);
    context.fillStyle = '#0b0f17';
    context.font = 'bold 9px monospace';
    context.fillText(priority.toFixed(2), x + 1, y + 1, 21);
  }

  /**
   * @param {number} id
   * @param {Explanation} explanation
   * @param {Label[]} shown
   */
  #drawExplanation(id, { label, blockers }, shown) {
    const context = this.#context;
    context.lineWidth = 2;
    for (const blocker of blockers) {
      const kind = blocker.kind === 'label' ? 'node' : 'edge';
      const other = shown.find((other) => other.kind === kind && other.id === blocker.id);
      if (blocker.kind === 'node') this.#ring(Number(blocker.id), COLORS.blocked);
      else if (blocker.kind === 'obstacle') this.#outlineObstacle(Number(blocker.id));
      else if (other) this.#outline(other, COLORS.blocked);
    }
    this.#ring(id, '#ffffff');
    context.setLineDash([4, 3]);
    if (label) this.#outline(label, '#ffffff');
  }

  /** @param {number} index */
  #outlineObstacle(index) {
    this.#outline(this.obstacles[index], COLORS.blocked);
  }

  /**
   * @param {number} id
   * @param {string} color
   */
  #ring(id, color) {
    const context = this.#context;
    context.strokeStyle = color;
    context.beginPath();
    context.arc(...this.#scene.pointOf(id), this.#scene.radiusOf(id) + 3, 0, 2 * Math.PI);
    context.stroke();
  }
}
