// Seeded scenes that use every field and option.

import { seeded } from '../support/random.js';

const WORDS = [
  ...['a', 'node', 'Zürich', 'well-known', '(aside)', 'end.', '3.14', '“quoted”', 'a/b', "it's"],
  ...['Donaudampfschifffahrtsgesellschaft', 'e\u0301te\u0301', 'no\u00a0break', '★  two', '\ttab'],
  ...['東京都庁', '北京，上海。', '서울특별시', 'القاهرة', 'שלום', 'Москва', 'ภาษาไทย', '𠮷野家'],
  ...['Do\u00adnau\u00addampf', '-15', '$1,200', 'COVID-19', '!', '«', '「東」', '\u200f', '١٢؟'],
  ...['🏠', '👨‍👩‍👧', '🇨🇭', '❤️', '<b>&"\\', 'one\ntwo', 'cr\r\nlf', ' ', ''],
];
const ANCHORS = ['bottom', 'top', 'center', 'right', 'left', 'top-right', 'bottom-left'];
const TYPES = ['graph', 'figure', 'equation', 'legend', 'label', 'text', 'arrow'];
const STRATEGIES = ['separate', 'grid', 'force', 'hierarchical', 'radial', 'best', 'auto'];

function dice(seed) {
  const random = seeded(seed);
  const upTo = (most) => random() * most;
  const pick = (values) => values[Math.floor(upTo(values.length))];
  return {
    upTo,
    pick,
    maybe: (value, chance = 0.3) => (random() < chance ? value : undefined),
    several: (most, make) => Array.from({ length: 1 + upTo(most) }, (_, i) => make(i)),
  };
}

function labelled({ upTo, pick, maybe, several }) {
  const text = () => several(4, () => pick(WORDS)).join(pick([' ', ' ', '']));
  const sizeAndZoom = () => ({
    width: maybe(upTo(90), 0.1),
    height: maybe(upTo(30), 0.1),
    minZoom: maybe(upTo(1.5), 0.1),
    maxZoom: maybe(upTo(3), 0.1),
  });
  const alternatives = several(3, () => pick([text(), { text: text(), ...sizeAndZoom() }]));
  return {
    label: pick([text(), text(), text(), alternatives, upTo(1e3), undefined, null, []]),
    priority: maybe(Math.floor(upTo(3)) / 3),
    fontSize: maybe(6 + upTo(14), 0.1),
    ...sizeAndZoom(),
  };
}

function placeOptions({ upTo, pick, maybe, several }) {
  const box = () => ({ x: upTo(800), y: upTo(600), width: upTo(150), height: upTo(90) });
  return {
    font: maybe(pick(['bold 10pt "Noto Sans", serif', 'italic 600 9.5px/1.4 mono', '.9pt x'])),
    edgeFont: maybe('9px serif'),
    padding: maybe(pick([0, 2.5, [1, 4]])),
    maxWidth: maybe(upTo(140), 0.6),
    maxLines: maybe(1 + upTo(5), 0.6),
    lineHeight: maybe(1 + upTo(1)),
    ellipsis: maybe(pick(['...', '', ' ▸'])),
    margin: maybe(upTo(8)),
    offset: maybe(upTo(8)),
    anchors: maybe(several(12, () => pick(ANCHORS))),
    edgeAnchors: maybe(several(3, () => pick(ANCHORS.slice(0, 3)))),
    edgeOrientation: maybe(pick(['along', 'horizontal'])),
    radiusUnits: maybe(pick(['world', 'pixels'])),
    keepInView: maybe(false),
    degreeWeight: maybe(upTo(1)),
    degreeCap: maybe(1 + upTo(9)),
    centerWeight: maybe(upTo(1)),
    quality: maybe(pick(['fast', 'best'])),
    nudge: maybe(upTo(12)),
    leaders: maybe(pick([true, false, 35])),
    forcedLeaders: maybe(false),
    avoidNodes: maybe(pick([true, false, 4])),
    obstacles: maybe(several(3, box)),
    maxLabels: maybe(upTo(40), 0.15),
    fadeMs: maybe(0),
  };
}

const columnsOf = (items) =>
  Object.fromEntries(Object.keys(items[0]).map((key) => [key, items.map((item) => item[key])]));

function place(d) {
  const { upTo, pick, maybe, several } = d;
  const nodes = several(150, (i) => ({
    id: pick([`n${i}`, `${i}`, i + 0.5, i]),
    x: maybe(upTo(900) - 50, 0.97),
    y: upTo(700) - 50,
    radius: maybe(upTo(9)),
    degree: maybe(upTo(30)),
    ...labelled(d),
  }));
  const id = () => maybe('absent', 0.05) ?? pick(nodes).id;
  const edges = several(30, () => ({
    source: id(),
    target: pick([id(), { id: id() }]),
    ...labelled(d),
  }));
  const camera = pick([
    {},
    { x: -upTo(200), y: upTo(50), scale: 0.5 + upTo(1.5) },
    { matrix: [0.8, 0.3, 0.3, -0.8, -upTo(50), 450] },
  ]);
  return {
    nodes: maybe(columnsOf(nodes)) ?? nodes,
    edges: maybe(maybe(columnsOf(edges)) ?? edges, 0.6),
    selected: maybe(several(3, id)),
    highlighted: maybe(several(30, id)),
    view: { width: 800, height: 600, radiusScale: maybe(0.5 + upTo(2)), ...camera },
    options: placeOptions(d),
  };
}

/** Gives the items more fields, and returns accessors for some of those. */
const extend = ({ maybe }, items, makers) => {
  for (const [name, make] of Object.entries(makers)) {
    if (Array.isArray(items)) for (const item of items) item[name] = make();
    else if (items) items[name] = maybe(items.label.map(make), 0.5);
  }
  return Object.fromEntries(Object.keys(makers).map((name) => [name, maybe(name, 0.5)]));
};

/** The same with all that version 2 adds. Objects have its fields only through accessors. */
function placeVersion2(d) {
  const { upTo, pick, maybe, several } = d;
  const scene = place(d);
  const font = () => maybe(pick(['bold 15px serif', '7pt mono']));
  const points = () => [0, ...several(4, () => 0)].map(() => [upTo(800), upTo(600)]);
  Object.assign(scene.options, {
    placement: maybe(pick(['plain', 'clear', 'clear']), 0.8),
    repeatDistance: maybe(upTo(300)),
    frameBudget: maybe(upTo(3)),
    accessors: extend(d, scene.nodes, {
      font,
      z: () => maybe(upTo(200), 0.9),
      nodeWidth: () => maybe(upTo(60)),
      nodeHeight: () => maybe(upTo(30)),
      anchors: () => maybe(pick([pick(ANCHORS), several(3, () => pick(ANCHORS))])),
    }),
    edgeAccessors: extend(d, scene.edges, {
      font,
      curvature: () => maybe(upTo(1) - 0.5),
      path: () => maybe(pick([points(), points().flat(), points().map(([x, y]) => ({ x, y }))])),
    }),
  });
  const perspective = [1, 0, 0, 0, 0, -1.3, 0, 0, 0, 0, 1.01, 1, -400, 390, 300, 400];
  Object.assign(scene.view, maybe(pick([{ k: 1.5 }, { projection: perspective }])));
  const edgeIds = () => maybe(several(3, () => Math.floor(upTo(20))));
  return { version: 2, ...scene, selectedEdges: edgeIds(), highlightedEdges: edgeIds() };
}

/** The same with all that version 3 adds. Columns too have its fields only through accessors. */
function placeVersion3(d) {
  const { upTo, pick, maybe } = d;
  const scene = placeVersion2(d);
  const { options } = scene;
  const maxWidth = () => maybe(upTo(90));
  Object.assign(
    options.accessors,
    extend(d, scene.nodes, {
      maxWidth,
      angle: () => maybe(pick([upTo(14) - 7, Math.PI / 2, Math.PI])),
      labelOffset: () => maybe([upTo(120) - 60, upTo(60) - 30], 0.1),
      nodeWidth: () => maybe(upTo(160)),
      nodeHeight: () => maybe(upTo(90)),
      anchors: () => maybe(pick(['inside', ['inside', 'left']])),
    }),
  );
  Object.assign(
    options.edgeAccessors,
    extend(d, scene.edges, { maxWidth, at: () => maybe(pick(['source', 'target', upTo(1)])) }),
  );
  Object.assign(options, {
    anchors: maybe(['inside', 'top', 'right']) ?? options.anchors,
    markers: maybe(pick([true, false])),
    align: maybe(pick(['left', 'right', 'auto', 'auto']), 0.6),
    labelAll: maybe(true),
    wholeWhenForced: maybe(true, 0.5),
    ellipsisAt: maybe(pick(['middle', 'start'])),
    fitEdges: maybe(true, 0.5),
  });
  scene.view.zoomScale = maybe(upTo(3));
  return { ...scene, version: 3 };
}

const occlude = ({ upTo, pick, maybe, several }) => ({
  boxes: several(400, () => ({
    ...{ x: upTo(500), y: upTo(300), width: upTo(80), height: upTo(20) },
    priority: maybe(Math.floor(upTo(4)) - 1, 0.7),
  })),
  options: { method: pick([undefined, 'auto', 'sweep', 'grid']) },
});

const spread = ({ upTo, pick, maybe, several }) => ({
  items: several(60, () => ({ position: upTo(300), size: upTo(14), priority: maybe(upTo(3)) })),
  options: {
    ...{ gap: maybe(upTo(3)), min: maybe(upTo(20), 0.6), max: maybe(200 + upTo(100), 0.6) },
    method: pick([undefined, 'optimal', 'relax']),
    objective: pick([undefined, 'distance', 'squares']),
    overflow: 'hide',
  },
});

function resolve({ upTo, pick, maybe, several }) {
  // Ids whose order differs by number and by text, and in UTF-8 and in UTF-16.
  const ids = several(30, (i) => pick([40 - i, `${40 - i}`, `e${i}`, `\uff21${i}`, `🏠${i}`, -i]));
  const reference = () => pick([pick(ids), `${pick(ids)}`]);
  const elements = ids.map((id) => {
    const [x, y] = [upTo(7), upTo(4)];
    return {
      id,
      bbox: [x, y, x + upTo(1.5), y + upTo(0.8)],
      type: maybe(pick(TYPES), 0.5),
      layer: maybe(pick([0, 1, 2]), 0.1),
      priority: maybe(upTo(50), 0.1),
      locked: maybe(true, 0.1),
      dependencies: maybe(several(3, reference)),
      preferred: maybe(pick([[y, y], { x, y }]), 0.1),
      target: maybe(reference(), 0.2),
    };
  });
  return {
    ...maybe({ width: 8, height: 4.5, x: maybe(-1), y: maybe(0.5), padding: maybe(0.2) }, 0.7),
    spacing: maybe(upTo(0.2)),
    elements: maybe(Object.fromEntries(elements.map(({ id, ...rest }) => [id, rest]))) ?? elements,
    options: {
      strategy: maybe(pick(STRATEGIES), 0.9),
      nearDistance: maybe(upTo(2)),
      labelDistance: maybe(upTo(1)),
    },
  };
}

/** As JSON text, which is what both sides start from. */
export const randomScene = (command, seed) =>
  JSON.stringify(
    { place, placeVersion2, placeVersion3, occlude, spread, resolve }[command](dice(seed)),
  );
