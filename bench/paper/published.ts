// The figures in the tables of Urschel, Hu, Xu and Zikatanov, "A Cascadic Multigrid Algorithm for
// Computing the Fiedler Vector of Graph Laplacians". The tests hold us to them.

/** Coarse vertices over fine vertices, in the first round of heavy-edge coarsening. */
export const COARSENING_RATES = { '144': 0.1893, '598a': 0.2024, auto: 0.1742 };

/** Vertices, then seconds and residual of LOPCG with LAMG, then the same of the cascadic method. */
export const NUMERICAL_TESTS = {
  '144': [144649, 6.254, 5.0e-2, 1.911, 6.9e-3],
  // biome-ignore lint/suspicious/noApproximativeNumericConstant: 1.414 is a time in seconds.
  '598a': [110971, 4.884, 1.6e-2, 1.414, 6.8e-3],
  auto: [448695, 13.34, 3.9e-2, 6.05, 9.2e-3],
  brack2: [62631, 2.726, 8.7e-3, 0.78, 8.3e-3],
  cs4: [22499, 1.194, 2.0e-2, 0.271, 1.1e-3],
  cti: [16840, 1.236, 4.5e-2, 0.283, 1.7e-3],
  delaunay_n15: [32768, 1.614, 9.3e-3, 0.389, 4.8e-3],
  m14b: [214765, 9.21, 2.4e-2, 2.848, 1.0e-2],
  PGPgiantcompo: [10680, 0.873, 2.4e-2, 0.201, 5.8e-2],
  wing: [62032, 2.232, 1.2e-2, 0.741, 1.1e-3],
};

/** The levels of the 100 × 100 grid, finest first. No steps are given for the coarsest. */
export const LEVEL_SIZES = [10000, 3653, 1195, 384, 137, 46, 14];
export const LEVEL_STEPS = [3, 7, 10, 17, 26, 44];

/** The geometric method at N = 1025: each level's error in λ2 before and after smoothing. */
export const GEOMETRIC_ERRORS = [
  [3.0369e-9, 3.0198e-9],
  [1.1189e-8, 1.0826e-8],
  [4.0447e-8, 3.442e-8],
  [1.8336e-7, 8.1745e-8],
  [1.8068e-6, 8.2292e-8],
];
