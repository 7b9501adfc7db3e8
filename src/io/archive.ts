import CRC32 from 'crc-32';
import { type UnzipFileInfo, unzipSync } from 'fflate/browser';
import { parseTar } from 'nanotar';
import { describe, FiedlerError } from '../errors.js';
import { listNames } from '../graph/attributes.js';
import { ParseError } from '../graph/input.js';
import { checkExpansion } from './bytes.js';
import { refuseForeignArchive } from './detect/foreign.js';
import type { ArchiveKind, Unwrapping } from './unwrapping.js';

interface Member {
  readonly name: string;
  read(): Uint8Array;
}

const TAR_BLOCK = 512;
const MOST_LISTED = 20;

/** What archivers add, and what describes a graph. */
const PAPERWORK =
  /(^|\/)(\.[^/]|__MACOSX\/)|(^|\/)(readme|licen[cs]e|copying|citation|meta\.)[^/]*$|\.(md|html?|pdf|png|jpe?g|svg|bib)$/i;
const GRAPH_NAME =
  /(\.(mtx|mm|m?graph|metis|chaco|gr|col|edges|edgelist|el|graphml|gexf|gml|net|dot|gv|adjlist|lgl|obj)|(^|\/)out\.[^/]*)(\.gz)?$/i;
/** What may hold a graph as well as a file that is named like one. */
const DATA_NAME = /\.([ct]sv|jsonl?|ndjson)(\.gz)?$/i;

/** Replaces an archive by the file in it that holds the graph. */
export function openArchive(file: Unwrapping, kind: ArchiveKind, asked: string | undefined): void {
  const members = (kind === 'zip' ? zipMembers : tarMembers)(file.bytes);
  const { name, read } = chooseMember(members, asked);
  file.member = name;
  file.bytes = read();
}

/** The member that is asked for, by its path or its last parts, or else the only graph. */
function chooseMember(members: readonly Member[], asked: string | undefined): Member {
  const names = members.map(({ name }) => name);
  refuseForeignArchive(names);
  const files = members.filter(({ name }) => !PAPERWORK.test(name));
  if (asked !== undefined) {
    const exact = members.filter(({ name }) => name === asked);
    const found = exact.length > 0 ? exact : files.filter(({ name }) => name.endsWith(`/${asked}`));
    if (found.length === 1) return found[0];
    throw new FiedlerError(
      'INVALID_OPTION',
      `The option \`member\` is ${describe(asked)}, but must name one of the archive's files: ${list(members)}.`,
    );
  }
  const named = files.some(({ name }) => GRAPH_NAME.test(name));
  const graphs = files.filter(
    ({ name }) => !named || GRAPH_NAME.test(name) || DATA_NAME.test(name),
  );
  const candidates = graphs.filter(({ name }) => !graphs.some((main) => goesWith(name, main.name)));
  if (candidates.length === 1) return candidates[0];
  throw new ParseError(
    candidates.length === 0
      ? `The archive holds no graph; its files are: ${list(members) || 'none'}.`
      : `The archive holds ${candidates.length} files that may be the graph: ${list(candidates)}; choose one with the option \`member\`.`,
  );
}

/** SuiteSparse keeps a matrix as NAME/NAME.mtx, and its vectors and names as NAME/NAME_*. */
function goesWith(name: string, main: string): boolean {
  const stem = /^(.*\/)?([^/]+)\/\2(?=\.mtx$)/.exec(main)?.[0];
  return stem !== undefined && name.startsWith(`${stem}_`);
}

function list(members: readonly Member[]): string {
  return listNames(
    members.map(({ name }) => name),
    MOST_LISTED,
  );
}

function tarMembers(bytes: Uint8Array): Member[] {
  // A tar ends in blocks of zeros. Without one, whole members may be missing.
  if (bytes.subarray(-TAR_BLOCK).some(Boolean)) throw damaged('tar', 'it has no end');
  // The library reads the whole buffer behind a view.
  const whole = bytes.length === bytes.buffer.byteLength ? bytes : new Uint8Array(bytes);
  return attempt('tar', () => parseTar(whole))
    .filter(({ type }) => type === 'file')
    .map(({ name, data = new Uint8Array() }) => ({
      name: name.replace(/^\.\//, ''),
      read: () => data,
    }));
}

function zipMembers(bytes: Uint8Array): Member[] {
  const entries: UnzipFileInfo[] = [];
  const unzip = (filter: (entry: UnzipFileInfo) => boolean) =>
    attempt('zip', () => unzipSync(bytes, { filter }));
  unzip((entry) => {
    if (!entry.name.endsWith('/')) entries.push(entry);
    return false;
  });
  return entries.map(({ name, size, originalSize }) => ({
    name,
    read() {
      checkExpansion(size, originalSize);
      const content = unzip((entry) => entry.name === name && entry.originalSize === originalSize)[
        name
      ];
      if (!listsChecksum(bytes, CRC32.buf(content))) throw damaged('zip', 'a checksum is wrong');
      return content;
    },
  }));
}

const DIRECTORY_ENTRY = 0x02014b50;
const CHECKSUM_OFFSET = 16;

/** The library neither checks nor tells checksums, so they are looked for in the directory at the end. */
function listsChecksum(zip: Uint8Array, checksum: number): boolean {
  const view = new DataView(zip.buffer, zip.byteOffset, zip.length);
  for (let at = zip.length - CHECKSUM_OFFSET - 4; at >= 0; at--) {
    const isEntry = view.getInt32(at, true) === DIRECTORY_ENTRY;
    if (isEntry && view.getInt32(at + CHECKSUM_OFFSET, true) === checksum) return true;
  }
  return false;
}

function attempt<Result>(kind: string, call: () => Result): Result {
  try {
    return call();
  } catch (error) {
    throw damaged(kind, (error as Error).message);
  }
}

function damaged(kind: string, reason: string): ParseError {
  return new ParseError(
    `The ${kind} archive is damaged, cut short or packed in an unusual way (${reason}); get it again, or unpack it first.`,
  );
}
