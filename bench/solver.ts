// The solver's benchmarks. docs/performance.md explains them.
import { writeFileSync } from 'node:fs';
import { availableParallelism, cpus, loadavg, type } from 'node:os';
import { parseArgs } from 'node:util';
import { backends } from './solver/backends.js';
import { loadGraphs } from './solver/graphs.js';
import { memory } from './solver/memory.js';
import { peers } from './solver/peers.js';
import { scaling } from './solver/scaling.js';
import type { Findings, NamedGraph, Section } from './solver/section.js';
import { startup } from './solver/startup.js';
import { threads } from './solver/threads.js';
import { printBlocks, projectPath, refreshDocument } from './support/documents.js';
import { markdownTable } from './support/table.js';

const SECTIONS: Record<string, Section> = { peers, backends, threads, scaling, startup, memory };
const USAGE = `Usage: npm run bench -- [all | ${Object.keys(SECTIONS).join(' | ')}]... [--graph FILE]... [--write]`;

function refuse(error: Error): never {
  console.error(`${error.message}\n${USAGE}`);
  process.exit(2);
}

function readArguments() {
  try {
    const { values, positionals } = parseArgs({
      allowPositionals: true,
      options: { graph: { type: 'string', multiple: true }, write: { type: 'boolean' } },
    });
    const chosen = positionals.includes('all') ? Object.keys(SECTIONS) : positionals;
    const unknown = chosen.find((name) => !Object.hasOwn(SECTIONS, name));
    if (unknown) throw new Error(`There is no section ${JSON.stringify(unknown)}.`);
    if (values.write && !positionals.includes('all')) {
      throw new Error('--write needs all, so that the figures come from one run.');
    }
    return { ...values, names: chosen.length ? chosen : ['backends'] };
  } catch (error) {
    return refuse(error as Error);
  }
}

const { names, graph: files = [], write } = readArguments();
let graphs: Promise<NamedGraph[]> | undefined;
const findings: Findings[] = [];
for (const name of names) {
  const found = await SECTIONS[name](() => {
    graphs ??= loadGraphs(files).catch(refuse);
    return graphs;
  });
  printBlocks(found.blocks);
  findings.push(found);
}

const load = `The load average was ${loadavg()[1].toFixed(1)}, of which the benchmark makes about 1.`;
const targets = findings.flatMap((found) => found.targets);
const summary = {
  Machine: `Measured on ${availableParallelism()} cores of ${cpus()[0]?.model.trim()}, with ${type()} and Node ${process.versions.node}. ${load}`,
  Targets: markdownTable(
    ['measure', 'goal', 'measured', 'met'],
    targets.map(({ name, goal, measured, isMet }) => [
      name,
      goal,
      measured,
      isMet ? 'yes' : '**no**',
    ]),
  ),
};
if (targets.length > 0) printBlocks(summary);

if (write) {
  const blocks = Object.assign({}, summary, ...findings.map((found) => found.blocks));
  if (!blocks.Headline)
    throw new Error('The documents need both native peers; run npm run bench:install.');
  for (const path of ['README.md', 'docs/performance.md']) refreshDocument(path, blocks);
  for (const { chart } of findings)
    if (chart) writeFileSync(projectPath('docs/performance.svg'), chart);
}
