import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Imports point down only: routes and cli → server → report → formats, matching, reconcile → core. */
const layer = (name, forbidden) => ({
  files: [`src/lib/${name}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      { patterns: [{ regex: `^(\\.\\./)+(${[...forbidden, 'server', 'ui', 'cli'].join('|')})/` }] }
    ]
  }
});

export default defineConfig(
  { ignores: ['.svelte-kit', 'build', 'dist', 'test-results'] },
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      // The workbench is always served from the root.
      'svelte/no-navigation-without-resolve': 'off'
    }
  },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: ts.parser } }
  },
  layer('core', ['formats', 'matching', 'reconcile', 'report']),
  layer('formats', ['matching', 'reconcile', 'report']),
  layer('matching', ['formats', 'reconcile', 'report']),
  layer('reconcile', ['formats', 'matching', 'report']),
  layer('report', [])
);
