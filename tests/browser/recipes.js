/** The examples for hosts that have no adapter of their own. Each exports its `labels`. */
export const RECIPES = [
  'vis-network',
  'echarts',
  'leaflet',
  'maplibre',
  'react-three-fiber',
  'html',
].map((name) => `examples/${name}`);
