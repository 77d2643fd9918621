import { displayName, type Concept } from '../core/concept.js';
import type { Language } from '../core/phrase.js';
import { CODES, describe, describeCure, findingId } from '../reconcile/index.js';
import { changesOf } from './history.js';
import { entriesOf, type Report } from './report.js';
import { titleOf } from './words.js';

function* findings(report: Report, language: Language): Iterable<object> {
  const { alignment } = report;
  for (const { finding, cure, waiver, pattern } of entriesOf(report)) {
    const { code, subject, object, side } = finding;
    const pair = finding.pair && alignment.get(subject, object ?? '');
    yield {
      code,
      severity: CODES[code].severity,
      subject,
      object: object ?? null,
      message: describe(alignment, finding)[language],
      suggestion: cure ? describeCure(alignment, finding, cure)[language] : null,
      id: findingId(finding),
      rule: CODES[code].rule,
      pattern: pattern[language],
      side,
      forward: pair?.forward,
      backward: pair?.backward,
      cure: cure && {
        ...cure.edit,
        confidence: cure.confidence,
        measured: !!cure.measured,
        reason: cure.reason[language],
        doubt: cure.doubt && {
          relation: cure.doubt.relation,
          confidence: cure.doubt.confidence,
          reason: cure.doubt.reason[language]
        }
      },
      suspicion: finding.suspicion,
      waiver
    };
  }
}

/** One item a line, which keeps a large report easy to search and to compare. */
function* list(items: Iterable<unknown>): Iterable<string> {
  let opening = '[';
  for (const item of items) {
    yield `${opening}\n    ${JSON.stringify(item)}`;
    opening = ',';
  }
  yield opening === '[' ? '[]' : '\n  ]';
}

export function* writeJson(report: Report, language: Language): Iterable<string> {
  const { alignment, history } = report;
  const unmapped = (side: string, concepts: Concept[], noMatch: boolean) =>
    concepts.map((concept) => ({
      side,
      iri: concept.iri,
      name: displayName(concept, language),
      noMatch
    }));
  const members: Record<string, unknown> = {
    summary: report.summary,
    findings: findings(report, language),
    title: titleOf(report, language),
    date: report.date,
    open: report.open,
    vocabularies: report.vocabularies.map((facts) => ({
      ...facts,
      noMatch: facts.noMatch.length,
      open: facts.open.length
    })),
    ...(!report.alone && {
      pairs: report.pairs,
      states: report.states,
      relations: report.relations,
      coverage: report.coverage.rows.map((row) => ({ ...row, name: row.name[language] })),
      unmapped: report.vocabularies.flatMap(({ side, open, noMatch }) =>
        unmapped(side, open, false).concat(unmapped(side, noMatch, true))
      )
    }),
    ...(report.comparison && { comparison: report.comparison }),
    ...(history && {
      period: { from: history.from ?? null, to: history.to ?? null },
      authors: history.authors,
      history: history.actions.map((action) => ({
        ...action,
        description: action.description[language],
        changes: action.changes && changesOf(alignment, action, language)
      }))
    })
  };
  let opening = '{';
  for (const [name, value] of Object.entries(members)) {
    yield `${opening}\n  "${name}": `;
    if (typeof value === 'object' && value && Symbol.iterator in value)
      yield* list(value as Iterable<unknown>);
    else yield JSON.stringify(value);
    opening = ',';
  }
  yield '\n}\n';
}
