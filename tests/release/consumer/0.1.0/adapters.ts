// Written against version 0.1.0. Do not edit it to make a change pass.

import type { Core } from 'cytoscape';
import type { Declutter, FrameLayout, Label } from 'declutter-wasm';
import { CanvasLabels, type CanvasLabelsOptions } from 'declutter-wasm/canvas';
import { CytoscapeLabels, type CytoscapeLabelsOptions } from 'declutter-wasm/cytoscape';
import { PixiLabels, type PixiLabelsOptions } from 'declutter-wasm/pixi';
import { SigmaLabels, type SigmaLabelsOptions } from 'declutter-wasm/sigma';
import type { Application, Container } from 'pixi.js';
import type Sigma from 'sigma';
import type Sigma3 from 'sigma-v3';

declare const context: CanvasRenderingContext2D;
declare const app: Application;
declare const world: Container;
declare const cy: Core;
declare const sigma: Sigma;
declare const sigma3: Sigma3;
declare const own: Label[];

const look: CanvasLabelsOptions & PixiLabelsOptions = {
  color: (label) => (label.forced ? 'red' : null),
  background: null,
  halo: 'white',
  leaderColor: 'gray',
  margin: 2,
  redraw: () => {},
  onLayout: (layout, ms) => layout.count / ms,
};

const canvas = new CanvasLabels(look);
canvas.draw(context);
canvas.draw(context, { width: 8, height: 6 }, 0);
canvas.setOptions({ color: 'black' });
export const engine: Declutter = canvas.declutter;
export const last: FrameLayout | undefined = canvas.layout;

const pixi = new PixiLabels<{ name: string }>(app, world, { accessors: { id: (n) => n.name } });
pixi.declutter.setNodes([{ name: 'a' }]);
pixi.show(own);
pixi.show(null);
export const layer: Container = pixi.container;

const forSigma: SigmaLabelsOptions = { accessors: { priority: (attributes) => attributes.size } };
const forCytoscape: CytoscapeLabelsOptions = {
  accessors: { label: 'name', priority: (node) => node.degree(false) },
  edgeAccessors: { label: (edge) => edge.source().id() },
};
const overlays = [
  new SigmaLabels(sigma, forSigma),
  new SigmaLabels(sigma3),
  new CytoscapeLabels(cy, forCytoscape),
];
export const canvases: HTMLCanvasElement[] = overlays.map((overlay) => overlay.canvas);
for (const adapter of [canvas, pixi, ...overlays]) adapter.destroy();
