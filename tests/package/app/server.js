import * as library from 'declutter-wasm';
import { declutter } from './graph.js';

declutter(library).then(console.log);
