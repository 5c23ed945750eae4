import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/**/*.test.ts'],
    // Loading the analyser once per test file would cost more than the tests do.
    isolate: false,
    // Generous, so that a busy CI machine cannot fail a test: speed is the benchmark's job.
    testTimeout: 120_000,
  },
});
