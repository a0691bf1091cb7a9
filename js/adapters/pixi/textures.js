// A texture for each stamp. Those of a page share one source, so thousands draw in a few batches.

import { CanvasSource, Rectangle, Texture } from 'pixi.js';

/** @import { Page, Stamp } from '../stamps.js' */

export class Textures {
  /** @type {Map<Page, { source: CanvasSource, uploaded: number }>} with how many stamps the GPU has */
  #pages = new Map();
  /** @type {Map<Stamp, Texture>} */
  #textures = new Map();

  /** @param {Stamp} stamp */
  of(stamp) {
    let texture = this.#textures.get(stamp);
    if (texture) return texture;
    const { page, x, y, width, height } = stamp;
    const known = this.#pages.get(page) ?? {
      source: new CanvasSource({ resource: Object(page.canvas), resolution: 1 }),
      uploaded: 0,
    };
    this.#pages.set(page, known);
    texture = new Texture({ source: known.source, frame: new Rectangle(x, y, width, height) });
    this.#textures.set(stamp, texture);
    return texture;
  }

  /** Sends new stamps to the GPU, and frees the pages that were dropped. */
  update() {
    for (const [page, known] of this.#pages) {
      if (page.isDropped) {
        for (const stamp of page.stamps) {
          this.#textures.get(stamp)?.destroy();
          this.#textures.delete(stamp);
        }
        known.source.destroy();
        this.#pages.delete(page);
      } else if (known.uploaded < page.stamps.length) {
        known.source.update();
        known.uploaded = page.stamps.length;
      }
    }
  }
}
