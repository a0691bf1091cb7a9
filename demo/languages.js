// A small knowledge graph: programming languages, the people who made them, and where they worked.

/** @import { GraphData } from './app/graph/graph.js' */

const GROUPS = {
  Software:
    'B, C, C++, C#, Go, Java, JavaScript, OCaml, Python, Rust, Scheme, Simula, TypeScript, Unix',
  Person:
    'Anders Hejlsberg, Bjarne Stroustrup, Brendan Eich, Dennis Ritchie, Graydon Hoare, ' +
    'Guido van Rossum, Guy Steele, James Gosling, Ken Thompson',
  Organisation: 'Bell Labs, Google, Microsoft, Mozilla, Sun Microsystems',
};

const FACTS = [
  ['Dennis Ritchie', 'designed', 'C'],
  ['Dennis Ritchie', 'co-created', 'Unix'],
  ['Dennis Ritchie', 'worked at', 'Bell Labs'],
  ['Ken Thompson', 'designed', 'B'],
  ['Ken Thompson', 'co-created', 'Unix'],
  ['Ken Thompson', 'co-designed', 'Go'],
  ['Ken Thompson', 'worked at', 'Bell Labs'],
  ['Bjarne Stroustrup', 'designed', 'C++'],
  ['Bjarne Stroustrup', 'worked at', 'Bell Labs'],
  ['B', 'influenced', 'C'],
  ['C', 'was made for', 'Unix'],
  ['Unix', 'rewritten in', 'C'],
  ['C', 'influenced', 'C++'],
  ['C++', 'first compiled to', 'C'],
  ['Simula', 'influenced', 'C++'],
  ['C', 'influenced', 'Go'],
  ['Go', 'first written in', 'C'],
  ['Go', 'compiles itself', 'Go'],
  ['Google', 'released', 'Go'],
  ['C++', 'influenced', 'Rust'],
  ['OCaml', 'influenced', 'Rust'],
  ['Rust', 'first written in', 'OCaml'],
  ['Rust', 'compiles itself', 'Rust'],
  ['OCaml', 'compiles itself', 'OCaml'],
  ['Graydon Hoare', 'designed', 'Rust'],
  ['Graydon Hoare', 'worked at', 'Mozilla'],
  ['Mozilla', 'sponsored', 'Rust'],
  ['Brendan Eich', 'co-founded', 'Mozilla'],
  ['Brendan Eich', 'was CTO of', 'Mozilla'],
  ['Brendan Eich', 'designed', 'JavaScript'],
  ['Scheme', 'influenced', 'JavaScript'],
  ['Java', 'influenced', 'JavaScript'],
  ['C++', 'influenced', 'Java'],
  ['James Gosling', 'designed', 'Java'],
  ['James Gosling', 'worked at', 'Sun Microsystems'],
  ['Sun Microsystems', 'released', 'Java'],
  ['Guy Steele', 'co-designed', 'Scheme'],
  ['Guy Steele', 'worked at', 'Sun Microsystems'],
  ['Java', 'influenced', 'C#'],
  ['C#', 'compiles itself', 'C#'],
  ['Anders Hejlsberg', 'designed', 'C#'],
  ['Anders Hejlsberg', 'co-designed', 'TypeScript'],
  ['Anders Hejlsberg', 'joined', 'Microsoft'],
  ['Microsoft', 'released', 'C#'],
  ['TypeScript', 'extends', 'JavaScript'],
  ['TypeScript', 'compiles to', 'JavaScript'],
  ['Guido van Rossum', 'designed', 'Python'],
  ['Guido van Rossum', 'worked at', 'Google'],
  ['Guido van Rossum', 'joined', 'Microsoft'],
  ['Python', 'first written in', 'C'],
];

/** Between two edges that join the same nodes, in edge lengths. */
const SPREAD = 0.5;

/**
 * Edges between the same two nodes bow apart.
 * @param {string[]} fact
 */
function curvatureOf(fact) {
  const [source, , target] = fact;
  const pairOf = (/** @type {string[]} */ [a, , b]) => `${[a, b].sort()}`;
  const parallel = FACTS.filter((other) => pairOf(other) === pairOf(fact));
  const place = parallel.indexOf(fact) - (parallel.length - 1) / 2;
  return SPREAD * (source < target ? place : -place);
}

/** @returns {GraphData} */
export function languages() {
  const members = Object.values(GROUPS).map((names) => names.split(', '));
  const labels = members.flat();
  return {
    labels,
    groups: members.flatMap((names, group) => names.map(() => group)),
    groupNames: Object.keys(GROUPS),
    sources: FACTS.map(([source]) => labels.indexOf(source)),
    targets: FACTS.map(([, , target]) => labels.indexOf(target)),
    edgeLabels: FACTS.map(([, relation]) => relation),
    curvatures: FACTS.map(curvatureOf),
  };
}
