/** A graph's arrays, copied to where kernels can read them. */
export function loaded(workspace, { vertexCount, offsets, neighbors, weights }, masses?) {
  return {
    vertexCount,
    offsets: workspace.copy(Int32Array, offsets),
    neighbors: workspace.copy(Int32Array, neighbors),
    weights: weights && workspace.copy(Float64Array, weights),
    masses: masses && workspace.copy(Float64Array, masses),
  };
}
