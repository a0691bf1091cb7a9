// Keeps Cytoscape from drawing the labels that the adapter draws. No style does that for both its
// renderers and leaves the program's own styles alone, so this goes through private methods.

import { intercept, requireMembers } from '../intercept.js';
import { isTakenOver } from './reader.js';

/** @import { Core } from 'cytoscape' */

/**
 * @param {Core} cy
 * @returns {HTMLCanvasElement | undefined} none while it is headless or unmounted
 */
export const topCanvasOf = (cy) => /** @type {any} */ (cy).renderer()?.data?.canvases?.[0];

/** @param {any} cy with a container */
export function checkRenderer(cy) {
  const renderer = cy.renderer();
  requireMembers('cytoscape', renderer, [
    ...['notify', 'render', 'getLabelText', 'drawText', 'drawCachedElementPortion'],
    ...['data.canvases', 'data.lblTxrCache', 'data.lyrTxrCache.invalidateElements'],
    ...(renderer.webgl ? ['drawing.drawTexture'] : []),
  ]);
  requireMembers('cytoscape', cy.collection(), ['pstyle']);
}

/**
 * @param {Core} cy
 * @param {AbortSignal} signal gives the labels back to Cytoscape
 */
export function silence(cy, signal) {
  const renderer = /** @type {any} */ (cy).renderer();
  if (!renderer.data) return;
  // A label is drawn in one of three ways: from a texture, as text, or by WebGL.
  intercept(
    renderer,
    'drawCachedElementPortion',
    signal,
    (draw, context, element, cache, ...rest) => {
      if (cache !== renderer.data.lblTxrCache || !isTakenOver(element)) {
        draw(context, element, cache, ...rest);
      }
    },
  );
  intercept(renderer, 'drawText', signal, (draw, context, element, part, ...rest) => {
    if (part || !isTakenOver(element)) draw(context, element, part, ...rest);
  });
  intercept(renderer.drawing, 'drawTexture', signal, (draw, element, index, part) => {
    if (part !== 'label' || !isTakenOver(element)) draw(element, index, part);
  });
  const redraw = () => {
    if (renderer.destroyed) return;
    renderer.data.lyrTxrCache.invalidateElements(cy.elements());
    cy.forceRender();
  };
  redraw();
  signal.addEventListener('abort', redraw);
}
