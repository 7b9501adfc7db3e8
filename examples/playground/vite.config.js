// Cross-origin isolation allows threads. A host that does not send these headers gets one thread.
const headers = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
};

export default { base: './', server: { headers }, preview: { headers } };
