import type { SimulationLinkDatum, SimulationNodeDatum } from 'd3-force';
import { Declutter, type DeclutterOptions, init, type Label, type View } from 'declutter-wasm';

await init();
await init({ wasm: new URL('declutter.wasm', 'http://localhost') });
await init({ wasm: new Uint8Array() });
// @ts-expect-error: no such option
await init({ url: 'declutter.wasm' });

const view: View = { width: 800, height: 600, x: 0, y: 0, scale: 1 };
const options: DeclutterOptions = { anchors: ['top'], maxLabels: (scale) => scale * 100 };

interface Person extends SimulationNodeDatum {
  id: string;
  name: string;
}
interface Tie extends SimulationLinkDatum<Person> {
  label: string;
}
declare const people: Person[];
declare const ties: Tie[];

const labels = new Declutter(options);
labels.setNodes(people);
labels.setEdges(ties);
labels.setPositions(people);
labels.setSelected(new Set(['a']));
export const shown: Label[] = [...labels.frame(view, 0)];
export const settled: boolean = labels.frame(view).settled;

const plain = new Declutter();
plain.setNodes(people);
plain.setEdges(ties);
plain.setNodes({ x: new Float32Array(2), y: [1, 2], label: ['a', 'b'] });
plain.setPositions(new Float64Array(2), new Float64Array(2));

const named = new Declutter<Person>({ accessors: { label: (person) => person.name } });
named.setNodes(people);
new Declutter({ accessors: { label: (person: Person) => person.name } }).setNodes(people);
new Declutter({ accessors: { label: 'name' } }).setNodes(people);

// @ts-expect-error: no such anchor
new Declutter({ anchors: ['north'] });
// @ts-expect-error: no such option
new Declutter({ margins: 4 });
// @ts-expect-error: a view needs its size
labels.place({ scale: 1 });
// @ts-expect-error: no such field
new Declutter<Person>({ accessors: { label: (person) => person.title } });
