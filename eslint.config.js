import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Imports point down only: a folder of `src/lib` imports from the rows below its own. */
const LAYERS = [
  ['server', 'library'],
  ['report', 'decisions', 'proposing'],
  ['formats', 'reconcile'],
  ['matching'],
  ['core']
];
const layers = LAYERS.flatMap((row, depth) =>
  row.map((name) => {
    const others = LAYERS.slice(0, depth + 1)
      .flat()
      .filter((other) => other !== name);
    const regex = `^(\\.\\./)+(${[...others, 'ui', 'cli'].join('|')})/`;
    return {
      files: [`src/lib/${name}/**`],
      rules: { 'no-restricted-imports': ['error', { patterns: [{ regex }] }] }
    };
  })
);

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
  layers
);
