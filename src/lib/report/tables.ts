import { displayName } from '../core/concept.js';
import type { Language } from '../core/phrase.js';
import { RELATIONS } from '../core/relations.js';
import {
  CODE_LIST,
  CODES,
  confidenceInWords,
  describe,
  describeCure,
  named,
  PAIR_STATES,
  SEVERITY_NAMES,
  STATE_NAMES
} from '../reconcile/index.js';
import { comparisonTables, describeComparison } from './comparison.js';
import { changesOf, sampleOf, type History } from './history.js';
import { entriesOf, type Report } from './report.js';
import {
  period,
  relationLabel,
  remarksOn,
  titleOf,
  verdict,
  waiverText,
  wordsIn
} from './words.js';

export type Cell = string | number;

export interface Table {
  name: string;
  columns: string[];
  rows: Cell[][];
}

export function authorsTable({ authors }: History, language: Language): Table {
  const w = wordsIn(language);
  return {
    name: w.author,
    columns: [w.author, w.actions, w.byHand, w.byRule, w.pairsUndone],
    rows: authors.map((sum) => [sum.author, sum.actions, sum.byHand, sum.automatic, sum.undone])
  };
}

function historyTables(report: Report, history: History, language: Language): Table[] {
  const w = wordsIn(language);
  const { actions } = history;
  const judged = actions.flatMap((a) =>
    sampleOf(a, language).map((row) => [a.date, a.author, ...row])
  );
  return [
    authorsTable(history, language),
    {
      name: w.history,
      columns: [w.date, w.author, w.action, w.pairs, w.remarks],
      rows: actions.map((a) => [
        a.date,
        a.author,
        a.description[language],
        a.pairs,
        remarksOn(a, w)
      ])
    },
    {
      name: w.changedPairs,
      columns: [w.date, w.author, w.source, w.target, w.before, w.after, w.remarks],
      rows: actions.flatMap((a) =>
        changesOf(report.alignment, a, language).map((c) => [
          a.date,
          a.author,
          c.sourceName,
          c.targetName,
          c.before,
          c.after,
          remarksOn(a, w)
        ])
      )
    },
    ...(judged.length
      ? [
          {
            name: w.sample,
            columns: [w.date, w.author, w.sample, w.cure, w.judgement],
            rows: judged
          }
        ]
      : [])
  ];
}

function findingsTable(report: Report, language: Language): Table {
  const w = wordsIn(language);
  const { alignment } = report;
  return {
    name: w.findings,
    columns: [
      w.code,
      w.severity,
      w.pattern,
      w.subject,
      w.object,
      w.finding,
      w.cure,
      w.confidence,
      w.reason,
      w.waived,
      `${w.subject} IRI`,
      `${w.object} IRI`
    ],
    rows: Array.from(entriesOf(report), ({ finding, cure, doubt, waiver, pattern }) => {
      const { code, subject, object, side } = finding;
      return [
        code,
        SEVERITY_NAMES[CODES[code].severity][language],
        pattern[language],
        named(alignment, subject, side)[language],
        object ? named(alignment, object, side ?? 'target')[language] : '',
        describe(alignment, finding)[language],
        cure ? describeCure(alignment, finding, cure)[language] : '',
        cure ? (confidenceInWords(cure)?.[language] ?? cure.confidence) : '',
        [cure?.reason[language], doubt?.[language]].filter(Boolean).join(' '),
        waiver ? waiverText(waiver)[language] : '',
        subject,
        object ?? ''
      ];
    })
  };
}

function mappingTables(report: Report, language: Language): Table[] {
  const w = wordsIn(language);
  return [
    {
      name: w.state,
      columns: [w.state, w.pairs],
      rows: PAIR_STATES.map((state) => [STATE_NAMES[state][language], report.states[state]])
    },
    {
      name: w.relation,
      columns: [w.relation, w.pairs],
      rows: [...RELATIONS, 'disputed' as const].map((r) => [
        relationLabel(r)[language],
        report.relations[r]
      ])
    },
    {
      name: w.coverage,
      columns: [w.mainClass, w.concepts, w.mapped, `${w.share} (%)`, w.pairs],
      rows: report.coverage.rows.map(({ name, concepts, mapped, pairs }) => [
        name[language],
        concepts,
        mapped,
        Math.round((1000 * mapped) / concepts) / 10,
        pairs
      ])
    },
    {
      name: w.unmapped,
      columns: [w.side, w.concept, w.state, 'IRI'],
      rows: report.vocabularies.flatMap((facts) =>
        (['open', 'noMatch'] as const).flatMap((state) =>
          facts[state].map((concept) => [
            w[facts.side],
            displayName(concept, language),
            w[state],
            concept.iri
          ])
        )
      )
    }
  ];
}

/** The whole report as the sheets of a workbook. */
export function tablesOf(report: Report, language: Language): Table[] {
  const w = wordsIn(language);
  const { history } = report;
  const waived = new Map(report.sections.map((section) => [section.code, section.waived]));
  const overview: Table = {
    name: w.overview,
    columns: [report.alone ? w.check : w.report, titleOf(report, language)],
    rows: [
      [w.date, report.date.slice(0, 10)],
      [w.findings, verdict(report)[language]],
      ...(history ? [[w.history, period(history.from, history.to)[language]]] : []),
      ...(report.comparison
        ? [[w.comparison, describeComparison(report.comparison)[language]]]
        : []),
      [w.confidence, w.onConfidence]
    ]
  };
  const vocabularies: Table = {
    name: w.vocabularies,
    columns: [w.side, w.title, w.version, 'IRI', w.concepts, w.mapped, w.noMatch, w.open],
    rows: report.vocabularies.map((v) => [
      w[v.side],
      v.title,
      v.version ?? w.unstated,
      v.iri,
      v.concepts,
      v.mapped,
      v.noMatch.length,
      v.open.length
    ])
  };
  const codes: Table = {
    name: w.count,
    columns: [w.code, w.finding, w.severity, w.count, w.waived, w.rule, w.explanation],
    rows: CODE_LIST.map((code) => {
      const { title, severity, rule, explanation } = CODES[code];
      return [
        code,
        title[language],
        SEVERITY_NAMES[severity][language],
        report.summary[code],
        waived.get(code) ?? 0,
        rule,
        explanation[language]
      ];
    })
  };
  return [
    overview,
    vocabularies,
    codes,
    findingsTable(report, language),
    ...(report.alone ? [] : mappingTables(report, language)),
    ...(report.comparison ? comparisonTables(report.comparison, language) : []),
    ...(history ? historyTables(report, history, language) : [])
  ];
}
