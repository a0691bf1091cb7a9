// Seeded scenes for `spread` and `resolveOverlaps`, in named groups. The recorded hashes depend on
// every number drawn here, so add a group rather than change one.

const spreading = (method) => ({
  command: 'spread',
  scene({ upTo, below, pick, maybe }) {
    const count = 1 + below(pick([8, 60, 400]));
    const length = count * (4 + upTo(30));
    const position = pick([() => upTo(length), () => (below(5) * length) / 4]);
    const items = Array.from({ length: count }, () => ({
      position: position(),
      size: pick([12, upTo(20)]),
      priority: maybe(below(4)),
    }));
    const bounds = { min: maybe(0), max: maybe(length), overflow: 'hide' };
    return { items, options: { ...method, ...bounds, gap: maybe(upTo(3)) } };
  },
});

const resolving = (optionsOf, most) => ({
  command: 'resolve',
  scene(d) {
    const { upTo, below, pick, maybe } = d;
    const count = 2 + below(most);
    const side = 110 * Math.sqrt(count);
    const along = () => (upTo(side) + upTo(side) + upTo(side)) / 3;
    const elements = Array.from({ length: count }, (_, id) => {
      const [x, y] = [along(), along()];
      return {
        id: `e${id}`,
        bbox: [x, y, x + 10 + upTo(70), y + 10 + upTo(30)],
        type: maybe(pick(['graph', 'equation', 'label']), 0.2),
        locked: maybe(true, 0.03),
        dependencies: id > 0 ? maybe([`e${below(id)}`], 0.2) : undefined,
      };
    });
    const canvas = maybe({ width: side, height: side, padding: upTo(5) });
    return { version: 2, ...canvas, spacing: maybe(upTo(8)), elements, options: optionsOf(d) };
  },
});

export const SOLVER_GROUPS = {
  'spread, distance': spreading({}),
  'spread, squares': spreading({ objective: 'squares' }),
  'spread, longest': spreading({ objective: 'longest' }),
  'spread, relax': spreading({ method: 'relax' }),
  'resolve, expand': resolving(() => ({ strategy: 'expand' }), 200),
  'resolve, separate': resolving(({ maybe }) => ({ keepDependents: maybe(true) }), 100),
  'resolve, layouts': resolving(
    ({ pick, maybe, below }) => ({
      strategy: pick(['grid', 'force', 'hierarchical', 'radial', 'best', 'auto']),
      iterations: maybe(1 + below(50)),
      center: maybe([100, 120]),
      weights: maybe({ distance: 1 }),
    }),
    20,
  ),
};
