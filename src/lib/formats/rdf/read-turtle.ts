import { EventEmitter } from 'node:events';
import { Parser, type Quad, type Term as N3Term, type Token } from 'n3';
import type { Graph } from '../../core/graph.js';
import { phrase, type Phrase } from '../../core/phrase.js';
import type { Term } from '../../core/term.js';
import type { Input } from '../input/input.js';
import { LIMITS, TOO_DEEP, TOO_LONG } from '../limits.js';
import { excerpt } from '../summary.js';
import { GraphBuilder } from './builder.js';

interface Callbacks {
  onQuad(error: (Error & { context?: { line?: number } }) | null, quad: Quad | null): void;
  onPrefix(name: string, namespace: N3Term): void;
  onToken(token: Token): void;
}

// @types/n3 does not know the named callbacks yet.
type StreamParser = { parse(text: EventEmitter, callbacks: Callbacks): void };

const CUT_SHORT = phrase(
  'the file ends in the middle of a statement; it is cut short, or a full stop or quote is missing',
  '文件在语句中间结束：文件不完整，或缺少句点、引号'
);
const TRIPLE_TERM = phrase(
  'triples inside triples (RDF 1.2) are not supported',
  '不支持嵌套三元组（RDF 1.2）'
);

function explain(message: string): Phrase {
  const prefix = /^Undefined prefix "(.*)"/.exec(message)?.[1];
  if (prefix) return phrase(`the prefix ${prefix} is not declared`, `前缀 ${prefix} 未声明`);
  const cause = excerpt(message.replace(/ on line \d+\.$/, ''), 160);
  let hint = phrase('', '');
  if (cause.startsWith('Unexpected "<')) {
    hint = phrase(
      '; an IRI ends in > and holds no space or \\',
      '；IRI 须以 > 结束，且不能含空格或 \\'
    );
  } else if (/^Unexpected "[“”，；。]/.test(cause)) {
    hint = phrase('; Turtle takes ASCII punctuation', '；Turtle 须用半角标点');
  }
  return phrase(`not valid Turtle: ${cause}${hint.en}`, `Turtle 语法有误：${cause}${hint.zh}`);
}

/** Reads Turtle, and so N-Triples. */
export async function readTurtle(input: Input): Promise<Graph> {
  const builder = new GraphBuilder(input);
  const text = new EventEmitter();
  let line = 1;
  let depth = 0;
  let waiting = 0;
  let ending = false;

  function termOf(term: N3Term | Quad): Term {
    if (term.termType === 'BlankNode') return builder.blank(term.value);
    if (term.termType === 'Quad') throw input.error(TRIPLE_TERM, line);
    return term.id;
  }

  const parser = new Parser({ format: 'text/turtle', baseIRI: input.base });
  (parser as unknown as StreamParser).parse(text, {
    onQuad(error, quad) {
      if (error) {
        // Whatever fails only once the text has ended was waiting for more of it.
        throw input.error(ending ? CUT_SHORT : explain(error.message), error.context?.line);
      }
      if (quad) builder.add(termOf(quad.subject), quad.predicate.id, termOf(quad.object));
    },
    onPrefix: (name, namespace) => builder.prefix(name, namespace.value),
    onToken({ type, line: tokenLine }) {
      line = tokenLine;
      waiting = 0;
      if (type === ']' || type === ')' || type === '|}') depth--;
      else if (type === '<<' || type === '<<(') throw input.error(TRIPLE_TERM, line);
      else if (type === '[' || type === '(' || type === '{|') {
        if (++depth > LIMITS.nesting) throw input.error(TOO_DEEP, line);
      }
    }
  });
  for await (const chunk of input.text()) {
    waiting += chunk.length;
    text.emit('data', chunk);
    if (waiting > LIMITS.value) throw input.error(TOO_LONG, line);
  }
  ending = true;
  if (!input.cut) text.emit('end');
  return builder.finish();
}
