// Compiled, not run, by assign.test.ts.
import Graphology, { UndirectedGraph } from 'graphology';
import { layout } from '../../src/index.js';

layout.assign(new Graphology());

const typed = new UndirectedGraph<{ x: number; y: number; label: string }, { letters: number }>();
layout.assign(typed, { dimensions: 3, weight: (_edge, attributes) => attributes.letters });

// @ts-expect-error The edges have no such attribute.
layout.assign(typed, { weight: (_edge, attributes) => attributes.calls });
