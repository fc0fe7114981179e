import { playwright } from '@vitest/browser-playwright';

export default {
  // The packages are installed one folder up.
  server: { fs: { allow: ['..'] } },
  test: {
    include: ['browser.test.mjs'],
    setupFiles: ['xml-expect/vitest', 'xml-expect/schema/vitest'],
    browser: {
      enabled: true,
      headless: true,
      provider: playwright({ launchOptions: { executablePath: process.env.CHROMIUM } }),
      instances: [{ browser: 'chromium' }],
    },
  },
};
