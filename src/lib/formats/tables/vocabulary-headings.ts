import { MAPPING_COLUMNS, type ColumnKinds } from '../columns.js';
import { withoutLanguage, type Heading } from './headers.js';
import { parentsByNotation } from './hierarchy.js';
import type { Headed } from './layout.js';

const isName = (heading?: Heading): boolean =>
  heading === 'term' || heading === 'caption' || heading === 'label';

export const holdsConcepts = ({ kinds }: { kinds: ColumnKinds }): boolean =>
  kinds.some((kind) => kind === 'label' || kind === 'notation' || kind === 'path');

/** Whether columns such as 门类 and 大类 give the hierarchy: there are several, and no codes give it. */
function ranksAreLevels({ headings, profile }: Headed): boolean {
  const own = headings.findIndex((heading) => heading === 'notation' || heading === 'number');
  return (
    headings.filter((heading) => heading === 'rank' || heading === 'path').length > 1 &&
    (own < 0 || parentsByNotation(profile.column(own).values).size === 0)
  );
}

const overlaps = ({ profile }: Headed, first: number, other: number): boolean =>
  profile.rows.some(({ cells }) => cells[first] && cells[other]);

/** The kinds that the headings give by themselves. */
export function kindsByHeadings(table: Headed): ColumnKinds {
  const { headings, names, profile } = table;
  const has = (heading: Heading): boolean => headings.includes(heading);
  // One name for each language. A lone Subject column holds terms; a lone Source column does not.
  const languages = names.map((name, at) => isName(headings[at]) && withoutLanguage(name).language);
  const name = headings.some(isName) ? headings.findIndex(isName) : headings.indexOf('subject');
  const number = headings.indexOf('number');
  const ofTerms =
    number >= 0 &&
    (has('notation') ||
      headings[name] === 'term' ||
      has('subject') ||
      (headings[name] === 'label' &&
        (has('use') || has('top') || !profile.column(number).isUnique)));
  const ranked = has('rank') && ranksAreLevels(table);
  return headings.map((heading, at) => {
    if (at === name) return 'label';
    switch (heading) {
      case 'term':
      case 'caption':
      case 'label':
        return names[at] && languages.indexOf(languages[at]) === at ? 'label' : undefined;
      case 'number':
        if (ofTerms) return 'classNumber';
        return at === number ? 'notation' : undefined;
      case 'notation':
        // A second column of codes is another block or scheme, unless each row fills only one.
        return at === headings.indexOf(heading) || !overlaps(table, headings.indexOf(heading), at)
          ? heading
          : undefined;
      case 'rank':
      case 'path':
        if (heading === 'rank' && !ranked) return undefined;
        return profile.column(at).isCode ? 'pathNumber' : 'path';
      case 'comment':
        return 'note';
      case 'ignored':
        return undefined;
      default:
        return heading && heading in MAPPING_COLUMNS ? undefined : heading;
    }
  });
}
