// Reads a screenshot of pages/adapters, in Node.

const full = (value) => value > 200;
const none = (value) => value < 70;

/** What a pixel of each colour belongs to. */
const INKS = {
  node: (r, g, b) => none(r) && full(g) && none(b),
  edge: (r, g, b) => r < 160 && full(g) && full(b),
  label: (r, g, b) => none(g) && r + b > 200 && r + b < 400,
  text: (r, g, b) => r > 110 && none(g) && b < 145,
  leader: (r, g, b) => full(r) && g < 200 && full(b) && r > g + 50,
  ownLabel: (r, g, b) => Math.max(r, g, b) < 110,
};

export class Picture {
  /** @param {import('playwright-core').Page} page */
  static async of(page) {
    const png = (await page.screenshot()).toString('base64');
    const decoded = await page.evaluate(async (png) => {
      const bytes = Uint8Array.from(atob(png), (character) => character.charCodeAt(0));
      const image = await createImageBitmap(new Blob([bytes]));
      const { width, height } = image;
      const context = new OffscreenCanvas(width, height).getContext('2d');
      context.drawImage(image, 0, 0);
      const reader = new FileReader();
      reader.readAsDataURL(new Blob([context.getImageData(0, 0, width, height).data]));
      await new Promise((resolve) => reader.addEventListener('load', resolve));
      return { width, height, ratio: devicePixelRatio, data: reader.result.split(',')[1] };
    }, png);
    return Object.assign(new Picture(), decoded, { data: Buffer.from(decoded.data, 'base64') });
  }

  /** The red, green and blue of a device pixel. */
  at(x, y) {
    const first = 4 * (y * this.width + x);
    return [...this.data.subarray(first, first + 3)];
  }

  /** The indices of the device pixels of one ink. */
  #pixels(ink) {
    const { data } = this;
    const found = new Set();
    for (let i = 0; i < data.length; i += 4) {
      if (INKS[ink](data[i], data[i + 1], data[i + 2])) found.add(i / 4);
    }
    return found;
  }

  #centre(pixel) {
    const [x, y] = [pixel % this.width, Math.floor(pixel / this.width)];
    return { x: (x + 0.5) / this.ratio, y: (y + 0.5) / this.ratio };
  }

  /** The centres of the pixels of one ink, in CSS pixels. */
  points(ink) {
    return Array.from(this.#pixels(ink), (pixel) => this.#centre(pixel));
  }

  /** The bounds of each connected patch of one ink, in CSS pixels. */
  patches(ink) {
    const left = this.#pixels(ink);
    const patches = [];
    for (const seed of left) {
      const patch = [seed];
      left.delete(seed);
      for (const pixel of patch) {
        const beside = [pixel - 1, pixel + 1, pixel - this.width, pixel + this.width];
        patch.push(...beside.filter((other) => left.delete(other)));
      }
      patches.push(this.bounds(patch.map((pixel) => this.#centre(pixel))));
    }
    return patches;
  }

  /** The box around the pixels at these points, with its centre. */
  bounds(points) {
    const [[x, width], [y, height]] = ['x', 'y'].map((axis) => {
      const values = points.map((point) => point[axis]).sort((a, b) => a - b);
      return [values[0] - 0.5 / this.ratio, values.at(-1) - values[0] + 1 / this.ratio];
    });
    return { x, y, width, height, centreX: x + width / 2, centreY: y + height / 2 };
  }
}
