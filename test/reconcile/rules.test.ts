import { expect, test } from 'vitest';
import { CHECKS } from '../../src/lib/reconcile/checks/index.js';
import { explainRule } from '../../src/lib/reconcile/rules.js';

test('every rule number that a check cites explains itself in both languages', () => {
  for (const { rule } of CHECKS) {
    for (const line of explainRule(rule, 'en').split('\n')) expect(line).toMatch(/: \w.+\.$/);
    for (const line of explainRule(rule, 'zh').split('\n')) expect(line).toMatch(/：.+。$/);
  }
  expect(explainRule('S43', 'en')).toMatch(/^SKOS S43: narrowMatch is broadMatch/);
});
