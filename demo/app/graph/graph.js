// A graph as the page shows it. A node's id is its index.

/**
 * A graph in columns, as samples are stored and as files are read.
 * @typedef {object} GraphData
 * @property {string[]} labels
 * @property {string[]} [details] more to say about each node
 * @property {number[]} [weights] the larger, the more a node matters; by default its degree
 * @property {number[]} [groups] which colour each node has
 * @property {string[]} [groupNames] for the legend
 * @property {number[]} [x]
 * @property {number[]} [y]
 * @property {(number | null)[]} [angles] in which the labels point away from their nodes
 * @property {number[]} sources the edges' ends, as indices
 * @property {number[]} targets
 * @property {string[]} [edgeLabels]
 * @property {number[]} [curvatures] with these, edges are drawn as arrows, and loops show
 */

/**
 * @typedef {object} Node
 * @property {number} id
 * @property {string} label
 * @property {string} detail
 * @property {number} group
 * @property {number} degree
 * @property {number} radius
 * @property {number} rank 0 for the node that matters most
 * @property {number} importance from 1 for that node down towards 0
 * @property {number | null} angle of its label
 * @property {number[] | null} labelOffset where its label was dragged to
 */

/** A force layout of n nodes is about this many world units × √n across. */
const SPACING = 40;

/**
 * Saved coordinates about the origin, at the size of a force layout, whatever their unit.
 * @param {number[][]} axes
 */
function normalize(axes) {
  const ranges = axes.map((values) => [
    values.reduce((a, b) => Math.min(a, b)) / 2,
    values.reduce((a, b) => Math.max(a, b)) / 2,
  ]);
  const reach = Math.max(...ranges.map(([low, high]) => high - low)) || 1;
  const radius = (SPACING / 2) * Math.sqrt(axes[0].length);
  return axes.map((values, axis) => {
    const middle = ranges[axis][0] + ranges[axis][1];
    return Float32Array.from(values, (value) => ((value - middle) / reach) * radius);
  });
}

export class Graph {
  /**
   * @param {GraphData} data
   * @param {boolean} [keepsPlaces] whether its positions are the layout, or only where one starts
   */
  constructor(data, keepsPlaces = Boolean(data.x)) {
    const { labels, sources, targets, x, y } = data;
    const degrees = labels.map(() => 0);
    for (const end of sources.concat(targets)) degrees[end]++;
    const weights = data.weights ?? degrees;
    const order = [...labels.keys()].sort((a, b) => weights[b] - weights[a]);

    this.data = data;
    this.keepsPlaces = keepsPlaces;
    /** @type {'pixels' | 'world'} a saved layout made no room for dots that grow with the zoom */
    this.radiusUnits = keepsPlaces ? 'pixels' : 'world';
    /** @type {Node[]} */
    this.nodes = new Array(labels.length);
    /** The nodes, the most important first. */
    this.ranked = order.map((id, rank) => {
      const [label, degree, group] = [labels[id], degrees[id], data.groups?.[id] ?? 0];
      const importance = 1 - Math.log(rank + 1) / Math.log(labels.length + 1);
      const radius = keepsPlaces
        ? Math.min(0.7 + 40 / Math.sqrt(labels.length), data.angles ? 2.5 : 4) *
          (1 + 3 * importance ** 2)
        : Math.min(3 + 1.4 * Math.sqrt(degree), 30);
      const detail = data.details?.[id] || `${degree} ${degree === 1 ? 'link' : 'links'}`;
      const [angle, labelOffset] = [data.angles?.[id] ?? null, null];
      this.nodes[id] = {
        id,
        label,
        detail,
        group,
        degree,
        radius,
        rank,
        importance,
        angle,
        labelOffset,
      };
      return this.nodes[id];
    });
    const nowhere = () => new Float32Array(labels.length).fill(NaN);
    const [xs, ys] = x && y ? normalize([x, y]) : [nowhere(), nowhere()];
    /** @type {Float32Array} NaN until the layout has started */
    this.xs = xs;
    /** @type {Float32Array} */
    this.ys = ys;
  }

  /**
   * The edges, as the label engine takes them. Labels keep off those that have none of their own.
   * @param {boolean} areLabelled if so, one without a text names its ends
   */
  edges(areLabelled) {
    const { labels, sources, targets, edgeLabels, curvatures } = this.data;
    return sources.map((source, id) => {
      const target = targets[id];
      const label = areLabelled
        ? (edgeLabels?.[id] ?? `${labels[source]} – ${labels[target]}`)
        : '';
      return { id, source, target, label, curvature: curvatures?.[id] };
    });
  }

  /**
   * The edges that touch these nodes, as a flat list of their ends.
   * @param {number[]} ids
   */
  endsAround(ids) {
    const { sources, targets } = this.data;
    const wanted = new Set(ids);
    const ends = [];
    for (let i = 0; wanted.size > 0 && i < sources.length; i++) {
      if (wanted.has(sources[i]) || wanted.has(targets[i])) ends.push(sources[i], targets[i]);
    }
    return ends;
  }
}
