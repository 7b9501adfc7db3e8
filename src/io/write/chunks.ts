const CHUNK_LENGTH = 1 << 16;

/** The text of items 0 … count − 1, in pieces that are neither tiny nor too long for a string. */
export function* inChunks(count: number, textOf: (item: number) => string): Generator<string> {
  let chunk = '';
  for (let item = 0; item < count; item++) {
    chunk += textOf(item);
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = '';
  }
  if (chunk) yield chunk;
}
