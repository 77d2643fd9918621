import { displayName } from '../../core/concept.js';
import { figure, type Language } from '../../core/phrase.js';
import { RELATIONS } from '../../core/relations.js';
import {
  CODES,
  PAIR_STATES,
  SEVERITIES,
  SEVERITY_NAMES,
  STATE_NAMES
} from '../../reconcile/index.js';
import { comparisonTables, describeComparison, type Comparison } from '../comparison.js';
import { changesOf, sampleOf } from '../history.js';
import type { Report } from '../report.js';
import { authorsTable } from '../tables.js';
import {
  percent,
  period,
  relationLabel,
  remarksOn,
  titleOf,
  verdict,
  withVersion,
  wordsIn,
  type Words
} from '../words.js';
import { barChart, meter } from './charts.js';
import { findingsPart } from './findings.js';
import { folded, markup, table, type Markup } from './markup.js';
import { STYLE } from './style.js';

type Part = (report: Report, language: Language) => Iterable<Markup>;

function tiles(report: Report, language: Language): Markup {
  const tile = (value: string, label: string, tone = '') =>
    markup`<div><b class="${tone}">${value}</b>${label}</div>`;
  const mappings = !report.alone && [
    tile(figure(report.pairs), wordsIn(language).pairs),
    tile(percent(report.states.reciprocal, report.pairs), STATE_NAMES.reciprocal[language], 'good')
  ];
  const open = SEVERITIES.map((severity) => {
    const count = report.open[severity];
    const plural = language === 'en' && count !== 1 ? 's' : '';
    return tile(figure(count), SEVERITY_NAMES[severity][language] + plural, count ? severity : '');
  });
  return markup`<div class="tiles">${mappings}${open}</div>`;
}

const overview: Part = function* (report, language) {
  const w = wordsIn(language);
  const rows = report.vocabularies.map((v) => [
    w[v.side],
    markup`<b>${v.title}</b><br><small>${v.iri}</small>`,
    v.version ?? w.unstated,
    v.concepts,
    v.mapped,
    meter(v.mapped, v.concepts)
  ]);
  const columns = [w.side, w.title, w.version, w.concepts, w.mapped, w.share];
  if (report.alone)
    return yield table(
      columns.slice(1, 4),
      rows.map((row) => row.slice(1, 4))
    );
  yield table(columns, rows);
  const states = PAIR_STATES.map((state) => ({
    label: STATE_NAMES[state][language],
    value: report.states[state],
    tone: state === 'reciprocal' ? 'good' : CODES[state].severity
  }));
  const relations = [...RELATIONS, 'disputed' as const].map((relation) => ({
    label: relationLabel(relation)[language],
    value: report.relations[relation],
    tone: relation === 'disputed' ? 'error' : 'plain'
  }));
  yield markup`<div class="halves">${barChart(w.byState, states)}${barChart(w.byRelation, relations)}</div>`;
};

const coverage: Part = function* (report, language) {
  const w = wordsIn(language);
  yield table(
    [w.mainClass, w.pairs, w.concepts, w.mapped, w.share],
    report.coverage.rows.map(({ name, concepts, mapped, pairs }) => [
      name[language],
      pairs,
      concepts,
      mapped,
      meter(mapped, concepts)
    ])
  );
};

const unmapped: Part = function* (report, language) {
  const w = wordsIn(language);
  for (const facts of report.vocabularies) {
    yield markup`<h3>${withVersion(facts)}</h3>`;
    for (const state of ['open', 'noMatch'] as const) {
      if (state === 'noMatch' && facts.noMatch.length === 0) continue;
      yield markup`<h4>${w[state]} <small>${figure(facts[state].length)}</small></h4>`;
      yield* folded(
        facts[state],
        48,
        language,
        (some) =>
          markup`<ul>${some.map((concept) => markup`<li>${displayName(concept, language)}</li>`)}</ul>`
      );
    }
  }
};

const history: Part = function* (report, language) {
  if (!report.history) return;
  const w = wordsIn(language);
  const { from, to, actions } = report.history;
  yield markup`<p class="lead">${period(from, to)[language]}</p>`;
  if (actions.length === 0) return yield markup`<p>${w.noChanges}</p>`;
  const authors = authorsTable(report.history, language);
  yield table(authors.columns, authors.rows);
  yield markup`<h3>${w.everyAction}</h3>`;
  const rows = actions.toReversed().map((action) => {
    const changes = folded(
      changesOf(report.alignment, action, language),
      action.pairs === 1 ? 1 : 0,
      language,
      (some) =>
        table(
          [w.source, w.target, w.before, w.after],
          some.map((c) => [c.sourceName, c.targetName, c.before, c.after])
        )
    );
    const sample = folded(sampleOf(action, language), 3, language, (some) =>
      table([w.sample, w.cure, w.judgement], [...some])
    );
    const what = markup`${action.description[language]} <small>${remarksOn(action, w)}</small>${[...sample, ...changes]}`;
    return [
      markup`<span class="n">${action.date.slice(0, 10)}</span>`,
      action.author,
      what,
      action.pairs
    ];
  });
  yield* folded(rows, 30, language, (some) => table([w.date, w.author, w.action, w.pairs], some));
};

function* comparisonPart(comparison: Comparison, language: Language): Iterable<Markup> {
  yield markup`<p class="lead">${describeComparison(comparison)[language]}</p>`;
  for (const { name, columns, rows } of comparisonTables(comparison, language)) {
    const shown = columns.filter((column) => !column.endsWith(' IRI'));
    yield markup`<h3>${name}</h3>`;
    yield* folded(rows, 50, language, (some) =>
      table(
        shown,
        some.map((row) => row.slice(0, shown.length))
      )
    );
  }
}

const compared: Part = ({ comparison }, language) =>
  comparison ? comparisonPart(comparison, language) : [];

function partsOf(report: Report): [keyof Words, Part][] {
  const parts: [keyof Words, Part, wanted: boolean][] = [
    ['overview', overview, true],
    ['coverage', coverage, !report.alone],
    ['findings', findingsPart, true],
    ['unmapped', unmapped, !report.alone],
    ['comparison', compared, !!report.comparison],
    ['history', history, !!report.history]
  ];
  return parts.flatMap(([name, part, wanted]) => (wanted ? [[name, part]] : []));
}

const start = (title: string, language: Language): Markup => markup`<!doctype html>
<html lang="${language === 'zh' ? 'zh-Hans' : 'en'}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title>
<style>${STYLE}</style>
</head>
<body>
`;

export function* writeComparisonHtml(comparison: Comparison, language: Language): Iterable<string> {
  const title = wordsIn(language).comparison;
  yield markup`${start(title, language)}<header><h1>${title}</h1></header>\n<main><section>\n`.text;
  for (const piece of comparisonPart(comparison, language)) yield `${piece.text}\n`;
  yield '</section></main>\n</body>\n</html>\n';
}

/** One file with no script, that fetches nothing. */
export function* writeHtml(report: Report, language: Language): Iterable<string> {
  const words = wordsIn(language);
  const parts = partsOf(report);
  const [kind, title] = [report.alone ? words.check : words.report, titleOf(report, language)];
  yield markup`${start(`${title} · ${kind}`, language)}<header>
<p class="kicker">${kind} <small>· ${report.date.slice(0, 10)} · Duizhao 对照</small></p>
<h1>${title}</h1>
<p>${verdict(report)[language]}</p>
${tiles(report, language)}
<nav>${parts.map(([name]) => markup`<a href="#${name}">${words[name]}</a>`)}<label><input type="checkbox" id="all"> ${words.showAll}</label></nav>
</header>
<main>
`.text;
  for (const [name, part] of parts) {
    yield markup`<section id="${name}"><h2>${words[name]}</h2>\n`.text;
    for (const piece of part(report, language)) yield `${piece.text}\n`;
    yield '</section>\n';
  }
  yield '</main>\n</body>\n</html>\n';
}
