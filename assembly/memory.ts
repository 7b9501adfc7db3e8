// Kernels hold no data, globals or allocations: every thread's instance shares one memory, and
// TypeScript owns all of it. An array is the address of its first element.

export function intAt(array: usize, index: i32): i32 {
  return load<i32>(array + ((index as usize) << 2));
}

export function setInt(array: usize, index: i32, value: i32): void {
  store<i32>(array + ((index as usize) << 2), value);
}

export function floatAt(array: usize, index: i32): f64 {
  return load<f64>(array + ((index as usize) << 3));
}

export function setFloat(array: usize, index: i32, value: f64): void {
  store<f64>(array + ((index as usize) << 3), value);
}

/** Address 0 stands for an absent array of weights or masses, which are then all 1. */
export function floatOrOne(array: usize, index: i32): f64 {
  return array ? floatAt(array, index) : 1.0;
}

/** Adds the sums of each later chunk to those of the first. */
export function addChunks(sums: usize, width: i32, chunks: i32): void {
  for (let chunk = 1; chunk < chunks; chunk++) {
    for (let i = 0; i < width; i++) {
      setFloat(sums, i, floatAt(sums, i) + floatAt(sums, chunk * width + i));
    }
  }
}

export function fillBytes(array: usize, byte: u8, length: u32): void {
  memory.fill(array, byte, length);
}
