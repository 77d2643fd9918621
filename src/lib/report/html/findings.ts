import { explainRule } from '../../reconcile/rules.js';
import type { Alignment } from '../../core/alignment.js';
import { figure, type Language } from '../../core/phrase.js';
import { SIDES } from '../../core/vocabulary.js';
import {
  CODE_LIST,
  CODES,
  describe,
  describeCure,
  describeFault,
  SEVERITY_NAMES,
  statedBy,
  type Code
} from '../../reconcile/index.js';
import type { Entry, Report, Section } from '../report.js';
import { confidenceText, waiverText, wordsIn } from '../words.js';
import { folded, markup, table, type Markup } from './markup.js';

const SHOWN = 6;

function badge(code: Code, language: Language): Markup {
  const { severity } = CODES[code];
  return markup`<span class="badge ${severity}">${SEVERITY_NAMES[severity][language]}</span>`;
}

/** `shared` is the reason that stands above the table, and is not repeated in it. */
function entryTable(
  alignment: Alignment,
  entries: readonly Entry[],
  language: Language,
  shared?: string
): Markup {
  const words = wordsIn(language);
  const ofPairs = entries.every(({ finding }) => finding.pair);
  const rows = entries.map(({ finding, cure, doubt, waiver }) => {
    const pair = ofPairs && alignment.get(finding.subject, finding.object ?? '');
    const waived = waiver && markup`<small>${waiverText(waiver)[language]}</small>`;
    const start = waiver ? markup`<tr class="waived">` : markup`<tr>`;
    const reason =
      cure && cure.reason[language] !== shared && markup`<small>${cure.reason[language]}</small>`;
    const advice = cure && [
      describeCure(alignment, finding, cure)[language],
      reason,
      doubt && markup`<small>${doubt[language]}</small>`
    ];
    if (!pair)
      return markup`${start}<td>${describe(alignment, finding)[language]} ${advice}${waived}</td></tr>\n`;
    const said = SIDES.map(
      (side) =>
        markup`<td>${statedBy(alignment, pair, side)?.[language] ?? markup`<small>${words.silent}</small>`}</td>`
    );
    const fault = describeFault(alignment, finding)?.[language];
    return markup`${start}${said}<td>${fault && markup`<small>${fault}</small>`}${advice}${waived}</td><td class="n">${cure && confidenceText(cure, language)}</td></tr>\n`;
  });
  const head =
    ofPairs &&
    markup`<thead><tr><th>${words.sourceSays}</th><th>${words.targetSays}</th><th>${words.cure}</th><th class="n">${words.confidence}</th></tr></thead>`;
  return markup`<table class="entries">${head}<tbody>${rows}</tbody></table>`;
}

const cited = (rule: string, language: Language): Markup =>
  markup`<abbr title="${explainRule(rule, language)}">${rule}</abbr>`;

function* section(
  alignment: Alignment,
  { code, count, groups }: Section,
  language: Language
): Iterable<Markup> {
  const { title, rule, explanation } = CODES[code];
  yield markup`<h3 id="${code}">${title[language]} ${badge(code, language)} <small>${figure(count)} · ${cited(rule, language)}</small></h3><p class="lead">${explanation[language]}</p>`;
  for (const { label, entries } of groups) {
    const reason = entries[0].cure?.reason[language];
    const shared = entries.every(({ cure }) => cure?.reason[language] === reason)
      ? reason
      : undefined;
    if (groups.length > 1 || label[language] !== title[language]) {
      yield markup`<h4>${figure(entries.length)} × ${label[language]}</h4>`;
    }
    if (shared) yield markup`<p class="lead">${shared}</p>`;
    yield* folded(entries, SHOWN, language, (some) =>
      entryTable(alignment, some, language, shared)
    );
  }
}

const IN_ONE_FILE: Code[] = [
  'exact-clash',
  'related-clash',
  'cycle',
  'label-clash',
  'xl-literal-form',
  'class-clash',
  'duplicate-notation',
  'ont-constraint'
];

export function* findingsPart(report: Report, language: Language): Iterable<Markup> {
  const words = wordsIn(language);
  const rows = report.sections.map(({ code, count, waived }) => [
    markup`<a href="#${code}">${CODES[code].title[language]}</a>`,
    badge(code, language),
    cited(CODES[code].rule, language),
    count,
    waived
  ]);
  yield rows.length
    ? table([words.finding, words.severity, words.rule, words.count, words.waived], rows)
    : markup`<p>${words.nothingFound}</p>`;
  // Outliers are looked for only on request, so their absence proves nothing.
  const clear = (report.alone ? IN_ONE_FILE : CODE_LIST).filter(
    (code) => code !== 'outlier' && report.summary[code] === 0
  );
  const [colon, comma] = language === 'zh' ? ['：', '、'] : [': ', ' · '];
  if (clear.length) {
    yield markup`<p><small>${words.passed}${colon}${clear.map((code) => CODES[code].title[language]).join(comma)}</small></p>`;
  }
  if (rows.length && !report.alone) yield markup`<p><small>${words.onConfidence}</small></p>`;
  for (const one of report.sections) yield* section(report.alignment, one, language);
}
