import 'maplibre-gl/dist/maplibre-gl.css';
import '../../page.css';
import { init } from 'declutter-wasm/labels';
import { OverlayLabels } from 'declutter-wasm/overlay';
import { Map as MapLibre, MercatorCoordinate, setWorkerUrl } from 'maplibre-gl';
import type { City } from '../cities.js';

const cities: City[] = await (await fetch('data.json')).json();
const coordinates = cities.map(({ lng, lat }) => [lng, lat]);

setWorkerUrl(new URL('worker.js', location.href).href);
const map = new MapLibre({
  container: document.querySelector('main') as HTMLElement,
  center: [30, 35],
  zoom: 3,
  pitch: 40,
  bearing: -15,
  renderWorldCopies: false,
  attributionControl: false,
  // The style is whole as it stands, and asks no server for tiles.
  style: {
    version: 8,
    sources: { cities: { type: 'geojson', data: { type: 'MultiPoint', coordinates } } },
    layers: [
      { id: 'ground', type: 'background', paint: { 'background-color': '#161c26' } },
      {
        id: 'cities',
        type: 'circle',
        source: 'cities',
        paint: { 'circle-radius': 4, 'circle-color': '#5cc8ff', 'circle-pitch-scale': 'viewport' },
      },
    ],
  },
});

// The labels. A custom layer draws nothing itself, but is told the camera of each frame.
await Promise.all([init(), map.once('load')]);
const canvas = map.getCanvas();
export const labels = new OverlayLabels(canvas, { radiusUnits: 'pixels' });
labels.declutter.setNodes(
  cities.map((city) => ({ ...city, ...MercatorCoordinate.fromLngLat(city), radius: 4 })),
);
map.addLayer({
  id: 'labels',
  type: 'custom',
  render(_, { defaultProjectionData: { mainMatrix: projection } }) {
    const size = { width: canvas.clientWidth, height: canvas.clientHeight };
    labels.draw({ ...size, projection, zoomScale: 2 ** map.getZoom() });
  },
});
