// What version 2 scenes add to the groups of groups.js. The recorded hashes depend on every number
// drawn here, so add a group rather than change one.

const ANCHORS = ['bottom', 'top', 'center', 'right', 'left', 'top-right', 'bottom-left'];

/** Makes the engine read these fields of the objects. */
function nameFields(options, option, ...fields) {
  options[option] = { ...options[option], ...Object.fromEntries(fields.map((f) => [f, f])) };
}

/** Each changes a scene in place. */
export const CHANGES_V2 = {
  clear({ options }, { maybe }) {
    options.placement = 'clear';
    // Most programs keep these defaults.
    if (maybe(true)) for (const name of ['anchors', 'offset', 'margin']) options[name] = undefined;
  },
  shapes({ nodes, options }, { upTo, maybe }) {
    nameFields(options, 'accessors', 'nodeWidth', 'nodeHeight');
    for (const node of nodes) {
      Object.assign(node, maybe({ nodeWidth: upTo(70), nodeHeight: maybe(upTo(30), 0.8) }));
    }
  },
  ownAnchors({ nodes, options }, { pick, maybe, several }) {
    nameFields(options, 'accessors', 'anchors');
    const one = () => pick(ANCHORS);
    for (const node of nodes) node.anchors = maybe(pick([one(), several(4, one)]));
  },
  ownFonts({ nodes, edges = [], options }, { pick, maybe }) {
    nameFields(options, 'accessors', 'font');
    nameFields(options, 'edgeAccessors', 'font');
    for (const item of [...nodes, ...edges]) item.font = maybe(pick(['8px serif', 'bold 15pt a']));
  },
  repeats({ options }, { upTo }) {
    options.repeatDistance = 20 + upTo(300);
  },
  // Edges without labels, which clear placement counts for a degree and tries to keep off.
  links(scene, { maybe, pick }) {
    const { nodes } = scene;
    const links = nodes.map(({ id, x = 0, y }) => {
      const distance = (node) => Math.abs((node.x ?? 0) - x) + Math.abs(node.y - y);
      const others = Array.from({ length: 12 }, () => pick(nodes));
      return { source: id, target: others.sort((a, b) => distance(a) - distance(b))[0].id };
    });
    for (const node of nodes) node.degree = maybe(node.degree, 0.2);
    scene.edges = [...(scene.edges ?? []), ...links];
  },
  curves({ edges, options }, { upTo, maybe }) {
    nameFields(options, 'edgeAccessors', 'curvature');
    for (const edge of edges) edge.curvature = maybe(upTo(1.2) - 0.6, 0.7);
  },
  paths({ nodes, edges, options }, { upTo, maybe, several }) {
    nameFields(options, 'edgeAccessors', 'path');
    for (const edge of edges) {
      const [from, to] = [edge.source, edge.target].map((id) => [nodes[id].x ?? 0, nodes[id].y]);
      const bend = () => from.map((value, axis) => value + upTo(1) * (to[axis] - value));
      edge.path = maybe([from, ...several(3, bend), to]);
    }
  },
  forcedEdges(scene, { below, several }) {
    scene.selectedEdges = several(3, () => below(scene.edges.length));
    scene.highlightedEdges = several(12, () => below(scene.edges.length));
  },
  // A perspective camera, turned about the vertical through the middle of the nodes.
  depth(scene, { upTo, pick }) {
    const { nodes, options, view } = scene;
    const { width, height } = view;
    nameFields(options, 'accessors', 'z');
    for (const node of nodes) node.z = upTo(height) - height / 2;
    // These need no sine, whose last bit may differ between platforms.
    const [cos, sin] = pick([
      [1, 0],
      [0.96, 0.28],
      [0.6, -0.8],
    ]);
    const distance = width * (0.4 + upTo(1));
    const away = distance - (sin * width) / 2;
    const up = (2 * width) / height;
    const projection = [
      [2 * cos, 0, sin, sin],
      [0, -up, 0, 0],
      [2 * sin, 0, -cos, -cos],
      [-cos * width, width, away - 2, away],
    ].flat();
    scene.view = { width, height, projection };
  },
};

const MIXED = ['shapes', 'ownAnchors', 'links', 'text', 'alternatives', 'obstacles', 'avoidNodes'];

const GROUPS = {
  clear: { always: ['clear'], sometimes: ['matrix', 'columns'] },
  'clear, crowded': { always: ['clear'], sometimes: ['links'], count: 6000, scenes: 6 },
  'clear, coincident': { always: ['clear', 'coincident'] },
  'clear, cap': { always: ['clear', 'cap'], sometimes: ['edges', 'forced'] },
  'clear, shapes': { always: ['clear', 'shapes'], sometimes: ['ownAnchors', 'matrix', 'columns'] },
  'clear, links': { always: ['clear', 'links'], sometimes: ['shapes', 'curves', 'paths'] },
  'clear, edges': { always: ['clear', 'edges'], sometimes: ['shapes', 'matrix', 'links'] },
  'clear, curves and paths': {
    always: ['clear', 'edges', 'curves'],
    sometimes: ['paths', 'loops', 'shapes'],
  },
  'clear, depth': { always: ['clear', 'depth'], sometimes: ['shapes', 'edges', 'links'] },
  'clear, text': {
    always: ['clear', 'edges', 'text'],
    sometimes: ['ownFonts', 'alternatives', 'repeats', 'cut'],
  },
  'clear, best': { always: ['clear', 'best'], sometimes: MIXED, count: 150 },
  'clear, nudge': { always: ['clear', 'nudge'], sometimes: MIXED, count: 150 },
  'clear, leaders': { always: ['clear', 'leaders'], sometimes: MIXED, count: 150 },
  'clear, forced': { always: ['clear', 'forced'], sometimes: MIXED, count: 150 },
  'clear, forced leaders': { always: ['clear', 'forcedLeaders'], sometimes: MIXED, count: 150 },
  'clear, forced edges': {
    always: ['clear', 'edges', 'forcedEdges'],
    sometimes: ['curves', 'forcedLeaders'],
    count: 150,
  },
  'clear, mixed': {
    always: ['clear', 'edges'],
    sometimes: [...MIXED, 'curves', 'depth', 'nudge', 'leaders', 'best', 'forcedLeaders', 'cap'],
    count: 150,
    scenes: 24,
  },
  shapes: { always: ['shapes'], sometimes: ['ownAnchors', 'avoidNodes', 'edges'] },
  'curves and paths': { always: ['edges', 'curves', 'paths'], sometimes: ['loops', 'forcedEdges'] },
  depth: { always: ['depth'], sometimes: ['edges', 'avoidNodes', 'columns'] },
  repeats: { always: ['text', 'repeats'], sometimes: ['ownFonts'] },
};

export const GROUPS_V2 = Object.fromEntries(
  Object.entries(GROUPS).map(([name, group]) => [name, { ...group, version: 2 }]),
);
