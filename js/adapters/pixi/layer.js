// Shows labels with a pool of sprites.

import { Container, DOMAdapter, Graphics, Sprite, Texture } from 'pixi.js';
import { rgbaOf } from '../color.js';
import { halvesTo, ringOf, snap, strokesOfRing } from '../paint.js';
import { Stamps } from '../stamps.js';
import { Textures } from './textures.js';

/** @import { Label } from '../../labels/types.js' */
/** @import { Colors } from '../style.js' */

/** Sprites that are handed out anew on each frame. */
class Pool {
  /** @type {Sprite[]} */
  #sprites = [];
  #taken = 0;
  #shown = 0;
  #container = new Container();

  /** @param {Container} parent */
  constructor(parent) {
    parent.addChild(this.#container);
  }

  take() {
    this.#sprites[this.#taken] ??= this.#container.addChild(new Sprite());
    const sprite = this.#sprites[this.#taken++];
    sprite.visible = true;
    return sprite;
  }

  /** Ends a frame. */
  hideRest() {
    for (const sprite of this.#sprites.slice(this.#taken, this.#shown)) {
      sprite.visible = false;
      sprite.texture = Texture.EMPTY;
    }
    [this.#shown, this.#taken] = [this.#taken, 0];
  }
}

export class Layer {
  container = new Container({ label: 'labels', eventMode: 'none' });
  // As a render group, the labels change without making Pixi rebuild the graph's batches.
  #group = this.container.addChild(new Container({ isRenderGroup: true }));
  #lines = this.#group.addChild(new Graphics());
  #hasLines = false;
  #rings = new Pool(this.#group);
  #texts = new Pool(this.#group);
  #stamps = new Stamps((width, height) => Object(DOMAdapter.get().createCanvas(width, height)));
  #textures = new Textures();

  /**
   * @param {Iterable<Label>} labels
   * @param {(label: Label) => Colors} colorsOf
   * @param {number} ratio device pixels to a CSS pixel
   * @param {number} fontVersion a new one has all text painted anew
   */
  draw(labels, colorsOf, ratio, fontVersion) {
    this.#stamps.startFrame(ratio, fontVersion);
    if (this.#hasLines) this.#lines.clear();
    this.#hasLines = false;
    for (const label of labels) {
      const colors = colorsOf(label);
      this.#pose(this.#texts.take(), label, colors);
      this.#drawLeader(label, colors);
      this.#drawMarker(label, colors);
    }
    this.#rings.hideRest();
    this.#texts.hideRest();
    this.#textures.update();
  }

  destroy() {
    if (!this.container.destroyed) this.container.destroy({ children: true, context: true });
    this.#stamps.clear();
    this.#textures.update();
  }

  /**
   * @param {Sprite} sprite
   * @param {Label} label
   * @param {Colors} colors
   */
  #pose(sprite, label, colors) {
    const { x, y, width, height, angle } = label;
    const { ratio } = this.#stamps;
    const stamp = this.#stamps.of({ label, colors });
    sprite.texture = this.#textures.of(stamp);
    sprite.alpha = label.opacity;
    sprite.rotation = angle;
    sprite.scale.set(1 / ratio);
    if (angle) {
      sprite.pivot.set((width * ratio) / 2 - stamp.left, (height * ratio) / 2 - stamp.top);
      sprite.position.set(x + width / 2, y + height / 2);
    } else {
      sprite.pivot.set(-stamp.left, -stamp.top);
      sprite.position.set(snap(x, ratio), snap(y, ratio));
    }
  }

  /**
   * @param {Label} label
   * @param {Colors} colors
   */
  #drawLeader({ leader, opacity }, { leaderColor }) {
    if (!leader || !leaderColor) return;
    this.#lines.moveTo(leader.x1, leader.y1).lineTo(leader.x2, leader.y2);
    this.#stroke(leaderColor, opacity, 1);
  }

  /**
   * A sprite is smooth even where the renderer does not smooth lines, and costs less to move.
   * @param {Label} label
   * @param {Colors} colors
   */
  #drawMarker(label, colors) {
    const { marker, opacity } = label;
    if (!marker || !colors.markerColor) return;
    const stamp = this.#stamps.ofMarker({ label, colors });
    if (!stamp) {
      const { x, y, width, height, radius } = ringOf(marker);
      for (const { color, lineWidth } of strokesOfRing(colors)) {
        if (!color) continue;
        this.#lines.roundRect(x, y, width, height, radius);
        this.#stroke(color, opacity, lineWidth);
      }
      return;
    }
    const { ratio } = this.#stamps;
    const sprite = this.#rings.take();
    sprite.texture = this.#textures.of(stamp);
    sprite.alpha = opacity;
    sprite.scale.set(1 / ratio);
    sprite.pivot.set(-stamp.left, -stamp.top);
    sprite.x = (halvesTo(marker.x, marker.width, ratio) >> 1) / ratio;
    sprite.y = (halvesTo(marker.y, marker.height, ratio) >> 1) / ratio;
  }

  /** @type {(css: string, alpha: number, width: number) => void} */
  #stroke(css, alpha, width) {
    // Pixi knows fewer ways to write a colour than CSS has.
    this.#lines.stroke({ color: rgbaOf(css)?.slice() ?? css, alpha, width });
    this.#hasLines = true;
  }
}
