// Draws the manual's pictures with the package, so it must run after the modules are built.

import { publish } from './publish.js';

export async function generatePictures() {
  const { init } = await import('../../js/labels.js');
  const { drawPicture } = await import('../pictures/draw.js');
  const { PICTURES } = await import('../pictures/list.js');
  await init();
  for (const [name, panels] of Object.entries(PICTURES)) {
    publish(`docs/pictures/${name}.svg`, drawPicture(panels));
  }
}
