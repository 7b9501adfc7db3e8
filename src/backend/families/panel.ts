import type { PanelKernels } from '../kernels/panel.js';
import { combine, innerProducts, putPair, takePair } from '../reference/panels.js';
import { bindPanelKernels } from '../wasm/panel-bindings.js';
import type { KernelSet } from '../workspace.js';

export const panelKernels: KernelSet<PanelKernels> = {
  reference: { innerProducts, combine, takePair, putPair },
  bind: bindPanelKernels,
};
