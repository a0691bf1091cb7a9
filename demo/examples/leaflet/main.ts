import 'leaflet/dist/leaflet.css';
import '../../page.css';
import { init } from 'declutter-wasm/labels';
import { OverlayLabels } from 'declutter-wasm/overlay';
import * as L from 'leaflet';
import type { City } from '../cities.js';

const element = document.querySelector('main') as HTMLElement;
const cities: City[] = await (await fetch('data.json')).json();

/** Plain, opaque tiles that are made here, in place of a tile server's. */
class Tiles extends L.GridLayer {
  createTile({ x, y }: L.Coords) {
    const tile = document.createElement('div');
    tile.style.background = (x + y) % 2 ? '#161c26' : '#1b2330';
    return tile;
  }
}

const map = L.map(element, { preferCanvas: true, minZoom: 2 }).setView([35, 30], 4);
element.style.background = '#161c26';
new Tiles().addTo(map);
for (const { lat, lng, label, priority } of cities) {
  const textContent = `${label}: ${priority.toLocaleString()} people`;
  L.circleMarker([lat, lng], { radius: 4, stroke: false, fillColor: '#5cc8ff', fillOpacity: 1 })
    .bindPopup(() => Object.assign(document.createElement('span'), { textContent }))
    .addTo(map);
}

// The labels. Their pane is above the dots and under popups, and hides while a zoom is animated.
await init();
const parent = map.createPane('labels');
parent.classList.add('leaflet-zoom-hide');
parent.style.zIndex = '450';
export const labels = new OverlayLabels(element, { parent, radiusUnits: 'pixels' });
labels.declutter.setNodes(cities.map((city) => ({ ...city, ...map.project(city, 0), radius: 4 })));
function draw() {
  const { x: width, y: height } = map.getSize();
  const origin = map.latLngToContainerPoint(map.unproject([0, 0], 0));
  labels.draw({ width, height, ...origin, scale: map.getZoomScale(map.getZoom(), 0) });
}
map.on('move zoom viewreset resize', draw);
draw();
