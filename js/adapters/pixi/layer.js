// Shows labels with a pool of sprites.

import { Container, DOMAdapter, Graphics, Sprite, Texture } from 'pixi.js';
import { rgbaOf } from '../color.js';
import { snap } from '../paint.js';
import { Stamps } from '../stamps.js';
import { Textures } from './textures.js';

/** @import { Label } from '../../labels/types.js' */
/** @import { Colors } from '../style.js' */

export class Layer {
  container = new Container({ label: 'labels', eventMode: 'none' });
  // As a render group, the labels change without making Pixi rebuild the graph's batches.
  #group = this.container.addChild(new Container({ isRenderGroup: true }));
  #leaders = this.#group.addChild(new Graphics());
  #hasLeaders = false;
  /** @type {Sprite[]} */
  #sprites = [];
  #used = 0;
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
    if (this.#hasLeaders) this.#leaders.clear();
    this.#hasLeaders = false;
    let used = 0;
    for (const label of labels) {
      const colors = colorsOf(label);
      this.#sprites[used] ??= this.#group.addChild(new Sprite());
      this.#pose(this.#sprites[used++], label, colors);
      this.#drawLeader(label, colors);
    }
    for (const sprite of this.#sprites.slice(used, this.#used)) {
      sprite.visible = false;
      sprite.texture = Texture.EMPTY;
    }
    this.#used = used;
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
    sprite.visible = true;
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
    this.#leaders.moveTo(leader.x1, leader.y1).lineTo(leader.x2, leader.y2);
    // Pixi knows fewer ways to write a colour than CSS has.
    const color = rgbaOf(leaderColor)?.slice() ?? leaderColor;
    this.#leaders.stroke({ color, alpha: opacity, width: 1 });
    this.#hasLeaders = true;
  }
}
