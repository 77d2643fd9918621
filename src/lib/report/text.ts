import { figure, type Language } from '../core/phrase.js';
import {
  CODES,
  describe,
  describeCure,
  type Code,
  SEVERITY_NAMES,
  STATE_NAMES
} from '../reconcile/index.js';
import { comparisonLines } from './comparison.js';
import type { Report } from './report.js';
import {
  confidenceText,
  period,
  remarksOn,
  verdict,
  waiverText,
  withVersion,
  wordsIn
} from './words.js';

function* findingLines(report: Report, language: Language): Iterable<string> {
  const { alignment } = report;
  for (const { code, count, groups } of report.sections) {
    const { severity, title, rule, explanation } = CODES[code];
    yield `${SEVERITY_NAMES[severity][language]}: ${title[language]} [${code}; ${rule}] ${figure(count)}`;
    yield explanation[language];
    for (const { label, entries } of groups) {
      yield '';
      if (label[language] !== title[language])
        yield `  ${figure(entries.length)} × ${label[language]}`;
      for (const { finding, cure, doubt, waiver } of entries) {
        yield `  - ${describe(alignment, finding)[language]}`;
        if (waiver) yield `    ${waiverText(waiver)[language]}`;
        else if (cure)
          yield `    ${describeCure(alignment, finding, cure)[language]} (${confidenceText(cure, language)})`;
        if (doubt && !waiver) yield `    ${doubt[language]}`;
      }
    }
    yield '';
  }
}

// The totals come last, where they are still on the screen after thousands of findings.
function* lines(report: Report, language: Language): Iterable<string> {
  const words = wordsIn(language);
  const { history } = report;
  yield* findingLines(report, language);
  if (report.comparison) yield* [...comparisonLines(report.comparison, language), ''];
  if (history?.actions.length) {
    yield `${words.history}: ${period(history.from, history.to)[language]}`;
    for (const action of history.actions) {
      const cells = [
        action.date.slice(0, 10),
        action.author,
        action.description[language],
        remarksOn(action, words)
      ];
      yield `  ${cells.join('  ').trimEnd()}`;
    }
    yield '';
  }
  for (const facts of report.vocabularies) {
    const size = `${words.concepts} ${figure(facts.concepts)}`;
    yield report.alone
      ? `${withVersion(facts)}  ${size}`
      : `${words[facts.side]}: ${withVersion(facts)}  ${size}  ${words.mapped} ${figure(facts.mapped)}`;
  }
  yield '';
  const always = report.alone ? [] : Object.keys(report.states);
  const rows = Object.entries(report.summary).filter(
    ([code, count]) => count > 0 || always.includes(code)
  );
  for (const [code, count] of rows) {
    const title =
      language === 'en'
        ? ''
        : (code === 'reciprocal' ? STATE_NAMES.reciprocal : CODES[code as Code].title)[language];
    yield `  ${code.padEnd(20)}${figure(count).padStart(8)}  ${title}`.trimEnd();
  }
  if (rows.length > 0) yield '';
  yield verdict(report)[language];
}

export function* asText(lines: Iterable<string>): Iterable<string> {
  // Control characters in a label would steer the terminal.
  for (const line of lines) yield `${line.replace(/\p{Cc}/gu, ' ')}\n`;
}

export const writeText = (report: Report, language: Language): Iterable<string> =>
  asText(lines(report, language));
