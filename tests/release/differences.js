// How the working tree is known to differ from the releases' own tests, which replay.js runs.
//
// An entry has the `versions` and the end of the path of the test `file` that it is for, a `reason`,
// and one of these:
// - `edit`: a piece of that file and what replaces it. Prefer this, as the test then still checks
//   all else.
// - `tests`: the starts of the names of the tests that may fail.
//
// A difference that a program can notice also belongs in docs/upgrading.md.

const BOTH = ['0.1.0', '0.2.0'];

export const DIFFERENCES = [
  {
    versions: BOTH,
    file: 'cli/parity.test.js',
    reason: 'Labels gain fields, which the command writes only for scenes of a later version.',
    edit: [
      'const angle = expected.labels[i]?.angle;',
      '$& for (const key in expected.labels[i]) if (!(key in label)) delete expected.labels[i][key];',
    ],
  },
  {
    versions: ['0.2.0'],
    file: 'labels/errors.test.js',
    reason: "A later column that cannot be read may be the program's own, unless it is named.",
    edit: [
      'const labels = engine([good]);',
      `const [anchors, font, nodeWidth, path, curvature] = Array(5).fill(() => undefined);
      const named = { accessors: { anchors, font, nodeWidth }, edgeAccessors: { path, curvature } };
      const labels = engine([good], named);`,
    ],
  },
  {
    versions: ['0.1.0'],
    file: 'labels/errors.test.js',
    reason: "One array of positions, and a view's k, were errors and now have a meaning.",
    tests: [
      'refuses, and changes nothing: ys is undefined',
      'refuses, and changes nothing: view.scale is undefined',
    ],
  },
  {
    versions: ['0.1.0'],
    file: 'cli/fields.test.js',
    reason: 'A file without a view was an error, and is now read as a graph.',
    edit: ["graph({ view: undefined }), 'view is missing", "graph({ view: 5 }), 'view is 5"],
  },
  {
    versions: ['0.1.0'],
    file: 'cli/fields.test.js',
    reason: 'The next version of scenes is no longer refused.',
    tests: ['place', 'occlude', 'spread', 'resolve'].map((name) => `${name} reads version 1`),
  },
  {
    versions: ['0.2.0'],
    file: 'cli/fields.test.js',
    reason: 'The next version of scenes is no longer refused.',
    tests: ['place', 'occlude', 'spread', 'resolve'].map((name) => `${name} reads version`),
  },
  {
    versions: ['0.1.0'],
    file: 'labels/frames.test.js',
    reason: 'Setting nodes that have not changed no longer causes a recompute.',
    edit: [
      '() => labels.setNodes(nodes),',
      '() => labels.setNodes([{ ...nodes[0], priority: 0 }, ...nodes.slice(1)]),',
    ],
  },
  {
    versions: ['0.1.0'],
    file: 'solvers/spread.test.js',
    reason: "Since 0.2.0, 'relax' clears a whole chain before it looks at the next pair.",
    tests: ['relax equals its slow version'],
  },
  {
    versions: ['0.1.0'],
    file: 'node/init.test.js',
    reason: 'The test makes copies of a private module, which now serves two builds.',
    edit: [
      'const freshLoader = () => import(',
      `import { text } from '../../js/generated/declutter-wasm.js';
      const build = { file: 'declutter.wasm', text, solvers: true };
      const withInit = (own) => ({ ...own, init: (given = {}) => own.initWith(build, given) });
      const freshLoader = () => freshModule().then(withInit);
      const freshModule = () => import(`,
    ],
  },
];
