import { existsSync } from 'node:fs';
import type { StorybookConfig } from '@storybook/web-components-vite';
import edje from '../packages/cli/src/rollup.ts';

/** Where EFL is installed, `npm start` offers its theme too. A static build never carries it. */
const EFL_THEME = '/usr/share/elementary/themes/default.edj';
const offersEfl = (configType?: string): boolean => configType === 'DEVELOPMENT' && existsSync(EFL_THEME);

export default {
  framework: '@storybook/web-components-vite',
  stories: ['./stories/**/*.stories.ts', '../packages/elementary/src/widgets/*/*.stories.ts'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { backgrounds: false, interactions: false, sidebarOnboardingChecklist: false },
  docs: { defaultName: 'Overview' },
  previewHead: (head) => `${head}<link rel="icon" href="data:," />`,
  staticDirs: (folders = [], { configType }) => [
    ...folders,
    { from: '../dist/themes', to: '/themes' },
    ...(offersEfl(configType) ? [{ from: EFL_THEME, to: '/themes/efl.edj' }] : []),
  ],
  viteFinal: (config, { configType }) => ({
    ...config,
    define: { ...config.define, HAS_EFL_THEME: offersEfl(configType) },
    plugins: [...(config.plugins ?? []), edje({ strict: true, inlineLimit: 4096 })],
    // Stories run from the sources, so what a compiled .edc imports must come from there too.
    resolve: {
      ...config.resolve,
      alias: {
        'elementary-dom/features': '@elementary-dom/edje/features',
        'elementary-dom/edje': '@elementary-dom/edje',
      },
    },
    // Storybook's renderer imports this. Left out of the bundled dependencies, it would bring a second copy of Lit.
    optimizeDeps: {
      ...config.optimizeDeps,
      include: [...(config.optimizeDeps?.include ?? []), 'lit/directive-helpers.js'],
    },
    // The CSS minifier rewrites light-dark() so that a subtree cannot have a scheme of its own.
    build: { ...config.build, cssMinify: false, chunkSizeWarningLimit: 2000, reportCompressedSize: false },
  }),
} satisfies StorybookConfig;
