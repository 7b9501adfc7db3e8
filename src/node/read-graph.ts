import { located } from '../io/located.js';
import { type ParsedGraph, type ParseOptions, parseRules } from '../io/options.js';
import type { ReadOptions } from '../io/reading.js';
import { checkOptions } from '../options.js';
import { openLargeXml } from './large-xml.js';
import { isPath, nameOfPath, type Parser, parseLoaded, type Source } from './load.js';

/** The graph in a file, in any of the formats, perhaps gzipped or in an archive. */
export async function readGraph(
  path: string | URL,
  options: ParseOptions = {},
): Promise<ParsedGraph> {
  checkOptions(options, parseRules);
  const name = nameOfPath('Graph', path);
  return readGraphFrom(path, { ...options, name: options.name ?? name });
}

/** Like `readGraph`, for options that have been checked, and from a stream too. */
export async function readGraphFrom(source: Source, options: ReadOptions): Promise<ParsedGraph> {
  const importParser = async (): Promise<Parser<ParsedGraph>> => {
    const { parseUnpacked } = await import('../io/parse.js');
    return (file) => parseUnpacked(file, options);
  };
  const xml = isPath(source) ? openLargeXml(source, options) : undefined;
  if (!xml) return parseLoaded(source, options, importParser);
  try {
    return (await importParser())(xml);
  } catch (error) {
    throw located(error, options.name);
  }
}
