import * as library from 'declutter-wasm';
import { declutter, report } from './graph.js';

report(declutter(library), new Worker(new URL('./worker.js', import.meta.url), { type: 'module' }));
