import { defineConfig } from 'vitest/config';

export default defineConfig({
  // The limit only stops hangs: speed is measured in bench/.
  test: { include: ['test/**/*.test.ts'], testTimeout: 300_000, hookTimeout: 300_000 },
});
