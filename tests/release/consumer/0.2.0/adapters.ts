// Written against version 0.2.0. Do not edit it to make a change pass.

import type { ForceGraph3DInstance } from '3d-force-graph';
import type { Declutter, FrameLayout } from 'declutter-wasm';
import { ForceGraphLabels, type ForceGraphLabelsOptions } from 'declutter-wasm/force-graph';
import { OverlayLabels, type OverlayLabelsOptions } from 'declutter-wasm/overlay';
import { SvgLabels, type SvgLabelsOptions } from 'declutter-wasm/svg';
import { ThreeLabels, type ThreeLabelsOptions, type ThreeParts } from 'declutter-wasm/three';
import type ForceGraph from 'force-graph';
import type { PerspectiveCamera, Scene, WebGLRenderer } from 'three';

interface City {
  id: string;
  name: string;
}
declare const element: HTMLElement;
declare const group: SVGGElement;
declare const flat: ForceGraph;
declare const deep: ForceGraph3DInstance;
declare const renderer: WebGLRenderer;
declare const scene: Scene;
declare const camera: PerspectiveCamera;

const look: OverlayLabelsOptions & SvgLabelsOptions & ThreeLabelsOptions & ForceGraphLabelsOptions =
  {
    placement: 'plain',
    color: (label) => label.node?.color ?? null,
    halo: null,
    onLayout: (layout, ms) => [...layout].map((label) => label.node?.anything + ms),
  };

const overlay = new OverlayLabels<City>(element, { accessors: { label: (city) => city.name } });
overlay.draw({ width: 8, height: 6, k: 2 });
export const engine: Declutter<City> = overlay.declutter;
export const last: FrameLayout<City> | undefined = overlay.layout;
export const names = Array.from(overlay.layout ?? [], (label) => label.node?.name.length);

const svg = new SvgLabels(group, look);
export const layer: SVGGElement = svg.element;

const parts: ThreeParts = { renderer, scene, camera };
const surfaces = [
  new OverlayLabels(element),
  new ThreeLabels(parts, look),
  new ThreeLabels(deep),
  new ForceGraphLabels(flat, look),
];
export const canvases: HTMLCanvasElement[] = surfaces.map((surface) => surface.canvas);
for (const adapter of [svg, ...surfaces]) {
  adapter.setOptions({ frameBudget: 3 });
  adapter.destroy();
}
