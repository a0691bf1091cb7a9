// The graphs that come with the page. Their files are made by ../../data.js.

import { Graph } from './graph.js';

const GEONAMES = 'Places from GeoNames (CC BY 4.0), each linked to the nearest larger one';

/** @type {Record<string, { title: string, file: string, credit: string, isMap?: boolean }>} */
export const SAMPLES = {
  miserables: {
    title: 'Les Misérables',
    file: 'miserables.json',
    credit: 'Characters from Donald Knuth’s Stanford GraphBase, by way of vega-datasets',
  },
  films: {
    title: 'Films and their makers',
    file: 'films.json',
    credit: 'Films, directors and distributors from vega-datasets',
  },
  languages: {
    title: 'A knowledge graph',
    file: 'languages.json',
    credit: 'Programming languages, their designers, and where they worked',
  },
  tree: {
    title: 'A radial tree',
    file: 'tree.json',
    credit: 'The classes of the Flare toolkit, from vega-datasets',
    isMap: true,
  },
  cities10k: { title: '10,000 cities', file: 'cities10k.json', credit: GEONAMES },
  cities100k: { title: '100,000 cities', file: 'cities100k.json', credit: GEONAMES },
  map: {
    title: '100,000 cities, as a map',
    file: 'cities100k.json',
    credit: GEONAMES,
    isMap: true,
  },
};

/** @param {string} name */
export async function loadSample(name) {
  const { file, isMap = false } = SAMPLES[name];
  const response = await fetch(file);
  if (!response.ok) throw new Error(`the server answered ${response.status} for ${file}`);
  return new Graph(await response.json(), isMap);
}
