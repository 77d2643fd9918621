import { relationsOf } from '$lib/core/pair.js';
import { phrase, type Phrase } from '$lib/core/phrase.js';
import { meaning, relationName } from '$lib/core/relations.js';
import { otherSide, type Side } from '$lib/core/vocabulary.js';
import { GRAPH_FORMATS } from '$lib/formats/registry.js';
import { iriFor } from '$lib/formats/mappings/set.js';
import { markup, Markup, type Content } from '$lib/report/html/markup.js';
import { CLASS_LINK_NAMES, ENTRY_NAMES, LINK_NAMES } from '$lib/ui/names.js';
import { addressOf, type RequestContext } from '$lib/server/services/context.js';
import { LINKS } from '$lib/server/queries/concepts.js';
import type { Description } from '$lib/server/services/linked-data/description.js';

const STYLE = new Markup(`
:root { color-scheme: light dark }
body { max-width: 48rem; margin: 0 auto; padding: 24px 16px; overflow-wrap: anywhere;
  font: 15px/1.6 system-ui, 'PingFang SC', 'Microsoft YaHei', 'Noto Sans CJK SC', sans-serif;
  background: light-dark(#fff, #1c2225); color: light-dark(#1b2427, #e8eded) }
body.preview { padding: 8px 10px; font-size: 13px }
h1 { margin: 0; font-size: 1.4em } h2 { margin: 1.2em 0 .3em; font-size: 1.05em }
.preview h1 { font-size: 1.15em } .preview h2 { margin-top: .5em }
a { color: light-dark(#0b6470, #6cc6d2) }
p, dd { margin: 0 } ul { margin: 0; padding-left: 1.2em }
dl { display: grid; grid-template-columns: max-content 1fr; gap: 2px 14px; margin: .8em 0 }
dt, small, footer { color: light-dark(#556268, #a5b1b5) } footer { margin-top: 2em }`);

const WORDS = {
  labels: phrase('Other labels', '其他名称'),
  note: phrase('Note', '注释'),
  mappings: phrase('Mappings', '映射'),
  none: phrase('There are none.', '暂无映射。'),
  disputed: phrase('the two directions disagree', '两个方向不一致')
};
const PREVIEWED = 12;

const joined = (items: Content[], between: string): Content =>
  items.map((item, i) => [i > 0 && between, item]);

/** A page without scripts. A preview is its short form, for a frame inside OpenRefine. */
export function pageOf(
  context: RequestContext,
  about: Description,
  form: 'page' | 'preview'
): string {
  const { concept, side, names, pairs } = about;
  const say = (text: Phrase): string => text[context.language];
  const whole = form === 'page';
  const nameOf = (iri: string): string => names.get(iri) ?? iri;
  const address = (iri: string, on: Side, more = {}) =>
    addressOf(context, 'concept', { iri, side: on, ...more });
  const link = (iri: string, on = side): Content =>
    whole ? markup`<a href="${address(iri, on)}">${nameOf(iri)}</a>` : nameOf(iri);
  const row = (name: Phrase, values: Content[]): Content =>
    values.length > 0 && markup`<dt>${say(name)}</dt><dd>${joined(values, ' · ')}</dd>`;

  const name = nameOf(concept.iri);
  const labels = concept.labels.filter(
    ({ kind, text }) => kind !== 'hidden' && !name.endsWith(text)
  );
  const links = LINKS.map((kind) =>
    row(
      (concept.notation && CLASS_LINK_NAMES[kind]) || LINK_NAMES[kind],
      (concept[kind] ?? []).map((iri) => link(iri))
    )
  );
  const far = otherSide(side);
  const mappings = (whole ? pairs : pairs.slice(0, PREVIEWED)).map((pair) => {
    const [relation, another] = relationsOf(pair);
    const said = another
      ? WORDS.disputed
      : meaning(nameOf(pair.source), relation, nameOf(pair.target));
    return markup`<li>${link(pair[far], far)} <small>${say(said)}</small></li>`;
  });
  const outside = about.outside.map(
    ({ relation, object }) =>
      markup`<li>${object} <small>${say(relationName(relation))}</small></li>`
  );
  const formats = GRAPH_FORMATS.map(
    ({ id, title, mediaType }) =>
      markup`<a rel="alternate" type="${mediaType}" href="${address(concept.iri, side, { format: id })}">${say(title)}</a>`
  );
  const count = pairs.length + outside.length;

  return markup`<!doctype html>
<html lang="${say(phrase('en', 'zh-Hans'))}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${name} · ${about.scheme.title}</title>
<style>${STYLE}</style>
<body class="${form}"><main>
<p><small>${joined([about.scheme.title, ...about.path.map((iri) => link(iri))], ' › ')}</small></p>
<h1>${name} ${concept.entryType && markup`<small>${say(ENTRY_NAMES[concept.entryType])}</small>`}</h1>
${whole && markup`<p><small>${iriFor(concept.iri)}</small></p>`}
<dl>${row(
    WORDS.labels,
    labels.map(({ text }) => text)
  )}${concept.notes?.map(({ text }) => row(WORDS.note, [text]))}${whole && links}</dl>
<h2>${say(WORDS.mappings)} <small>${count}</small></h2>
${count > 0 ? markup`<ul>${mappings}${outside}</ul>` : markup`<p>${say(WORDS.none)}</p>`}
</main>${whole && markup`<footer>${joined(formats, ' · ')}</footer>`}`.text;
}
