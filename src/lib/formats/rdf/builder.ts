import { Graph } from '../../core/graph.js';
import { phrase } from '../../core/phrase.js';
import { isLiteral, type Term } from '../../core/term.js';
import type { Input } from '../input/input.js';
import { legalIri } from '../iri.js';
import { LIMITS, tooMany } from '../limits.js';
import { Remarks } from '../summary.js';

const ENCODED = phrase(
  'IRIs with a space or another character that RDF forbids were percent-encoded',
  '含空格等 RDF 不允许字符的 IRI 已作百分号编码'
);
const BAD_TAG = phrase(
  'text with a malformed language tag was read as untagged',
  '语种标记格式有误的文本已按无标记读取'
);
const CHECK_EVERY = 2 ** 16;

// A parser's IRIs are slices, which would keep the file's whole text in memory.
const detached = (term: Term): Term => (isLiteral(term) ? term : Buffer.from(term).toString());

/** Collects a parser's triples, naming blank nodes by their order so that every read agrees. */
export class GraphBuilder {
  readonly remarks = new Remarks();
  private readonly graph = new Graph(detached);
  private readonly blanks = new Map<string, Term>();
  private readonly blankPrefix: string;
  private blankCount = 0;

  constructor(private readonly input: Input) {
    this.blankPrefix = `_:${input.options.blankPrefix?.replace(/^_:/, '') ?? ''}b`;
  }

  blank(label?: string): Term {
    let term = label === undefined ? undefined : this.blanks.get(label);
    if (term === undefined) {
      term = this.blankPrefix + ++this.blankCount;
      if (label !== undefined) this.blanks.set(label, term);
    }
    return term;
  }

  iri(text: string): Term {
    const iri = legalIri(text);
    if (iri !== text) this.remarks.add(ENCODED, text);
    return iri;
  }

  /** A language tag that every syntax can write again. */
  language(given: string): string {
    const tag = given.trim().toLowerCase().replaceAll('_', '-');
    if (/^(?:[a-z]+(?:-[a-z0-9]+)*)?$/.test(tag)) return tag;
    this.remarks.add(BAD_TAG, given);
    return '';
  }

  prefix(name: string, namespace: string): void {
    this.graph.prefixes.set(name, namespace);
  }

  add(subject: Term, predicate: Term, object: Term): void {
    const { graph } = this;
    graph.add(subject, predicate, object);
    if (graph.size % CHECK_EVERY !== 0) return;
    if (graph.size > LIMITS.triples) {
      throw this.input.error(tooMany(LIMITS.triples, phrase('triples', '三元组')));
    }
    if (graph.pack().terms.length > LIMITS.terms) {
      throw this.input.error(tooMany(LIMITS.terms, phrase('IRIs and values', 'IRI 和值')));
    }
  }

  finish(): Graph {
    this.input.summary.warnings.push(...this.remarks.phrases());
    return this.graph;
  }
}
