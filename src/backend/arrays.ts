export type NumberArray = Float64Array | Float32Array | Int32Array | Uint8Array;

export interface ArrayType<Array extends NumberArray> {
  readonly BYTES_PER_ELEMENT: number;
  new (length: number): Array;
  new (buffer: ArrayBufferLike, byteOffset: number, length: number): Array;
}
