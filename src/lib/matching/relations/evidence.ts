import type { Concept, ConceptKind } from '../../core/concept.js';
import { phrase, type Phrase } from '../../core/phrase.js';
import type { Case } from './case.js';
import { any, endsWith, anyEqual, hasWordsOf, holds, negates, type Test } from './phrasing.js';
import type { LinkedConcept } from './surroundings.js';
import type { Type } from './types.js';
import { isQualifiedBy, isReordered, studies } from './word-forms.js';

/** The ground that a group of cures shares. */
export interface Basis {
  id: string;
  label: Phrase;
}

/** A fact that speaks for a relation, read from the term to the class. How much is learnt. */
export interface Evidence extends Basis {
  relation: Type;
  reason: Phrase;
  fits: (it: Case) => boolean;
  /** CNKOS prescribes the relation, so it is not in doubt just because the vocabularies are new. */
  prescribed?: true;
}

const CATCH_ALL = /^(各|其他|一般)/;

const sameName = ({ label, caption }: Case): boolean => anyEqual(label.names, caption.names);

/** As 渔业、水产业 does for a term that has both names. */
const listsSynonyms = ({ label, caption }: Case): boolean =>
  caption.listed.length > 0 &&
  caption.listed.every((part) => anyEqual([part], label.names) || anyEqual([part], label.synonyms));

const isUnder = ({ broader }: Concept, { concept }: LinkedConcept): boolean =>
  !!broader?.includes(concept.iri);

const eitherNegates: Test = (a, b) => negates(a, b) || negates(b, a);

const qualifies: Test = (caption, name) => endsWith(caption, name) && !CATCH_ALL.test(caption.key);

const addsWords: Test = (a, b) =>
  hasWordsOf(a, b) && !hasWordsOf(b, a) && !isQualifiedBy(a, b) && !studies(a, b) && !negates(a, b);

/** Then the term is no mere item under the class. */
const inCaption = ({ label, caption }: Case): boolean => any(caption.names, holds, label.names);

const instance = (kinds: ConceptKind[], label: Phrase, one: Phrase): Evidence => ({
  id: kinds[0],
  label,
  relation: 'broadMatch',
  reason: phrase(
    `The term names ${one.en}, which is an instance under its class (CNKOS 11.5).`,
    `该主题词是${one.zh}，属于类目之下的实例（CNKOS 11.5）。`
  ),
  fits: (it) => kinds.includes(it.term.concept.kind),
  prescribed: true
});

const OF_NAMESAKES: Evidence[] = [
  {
    id: 'recurring-caption',
    label: phrase('terms named like a caption that recurs', '与多处重复的类名同名的主题词'),
    relation: 'narrowMatch',
    reason: phrase(
      'Many classes bear this caption, so this one covers the term only within its own field.',
      '许多类目都用这一类名，本类只涵盖该主题在其上位类范围内的部分。'
    ),
    fits: (it) => {
      const depths = it.term.namesakes.map(({ notation = '' }) => notation.length);
      // The one class that stands above all the others is the general one.
      const isGeneral =
        depths.filter((depth) => depth <= (it.class.concept.notation?.length ?? 0)).length === 1;
      return depths.length > 3 && !isGeneral && !it.caption.qualifiers.includes('总论');
    }
  },
  {
    id: 'same-name',
    label: phrase('terms named like their class', '与类名相同的主题词'),
    relation: 'closeMatch',
    reason: phrase(
      'The term and the class have the same name, which is a direct correspondence (CNKOS 11.1.2).',
      '主题词与类名字面相同，属于直接对应（CNKOS 11.1.2）。'
    ),
    fits: () => true
  }
];

const OF_OTHERS: Evidence[] = [
  instance(
    ['person', 'family'],
    phrase('person terms', '人物主题词'),
    phrase('a person or family', '人物或家族')
  ),
  instance(['location'], phrase('place terms', '地名主题词'), phrase('a place', '地名')),
  instance(
    ['organization', 'title', 'time', 'nationality', 'language'],
    phrase(
      'names of bodies, works, periods, peoples and languages',
      '机构、题名、时代、民族和语种主题词'
    ),
    phrase('one body, work, period, people or language', '具体的机构、题名、时代、民族或语种')
  ),
  {
    id: 'listed',
    label: phrase('terms that are one part of a listing caption', '类名中并列列举的主题词'),
    relation: 'broadMatch',
    reason: phrase(
      'The caption lists several subjects, and the term is only one of them.',
      '类名并列了几个主题，该主题词只是其中之一。'
    ),
    fits: (it) => anyEqual(it.label.names, it.caption.listed) && !listsSynonyms(it)
  },
  {
    id: 'synonym',
    label: phrase('terms with another name in common with their class', '与类目有同义名称的主题词'),
    relation: 'closeMatch',
    reason: phrase(
      'An entry term or a name in brackets is the name of the other concept.',
      '一方的入口词或括号中的别名正是另一方的名称。'
    ),
    fits: (it) =>
      anyEqual(it.label.names, it.caption.synonyms) ||
      listsSynonyms(it) ||
      anyEqual(it.label.synonyms, it.caption.names)
  },
  {
    id: 'entry-term',
    label: phrase(
      'terms that have the other concept as an entry term',
      '以对方名称为入口词的主题词'
    ),
    relation: 'narrowMatch',
    reason: phrase(
      'The other concept is an entry term of this one, and an entry term is often narrower than its descriptor.',
      '对方名称是该词的入口词，而入口词往往比正式主题词专指。'
    ),
    fits: (it) => anyEqual(it.label.synonyms, it.caption.names)
  },
  {
    id: 'entry-of-class',
    label: phrase('terms that are an entry term of the other concept', '本身是对方入口词的主题词'),
    relation: 'broadMatch',
    reason: phrase(
      'The term is an entry term of the other concept, and an entry term is often narrower than its descriptor.',
      '该词是对方的入口词，而入口词往往比正式主题词专指。'
    ),
    fits: (it) => anyEqual(it.label.names, it.caption.synonyms)
  },
  {
    id: 'negated',
    label: phrase('names that deny each other', '互为否定的名称'),
    relation: 'relatedMatch',
    reason: phrase(
      'One name is the other with a negation, so neither includes the other.',
      '一方名称是另一方的否定，两者互不包含。'
    ),
    fits: ({ label, caption }) => any(label.names, eitherNegates, caption.names)
  },
  {
    id: 'study-of',
    label: phrase('terms whose study the class is', '类名为其学科或总论的主题词'),
    relation: 'closeMatch',
    reason: phrase(
      'The caption only adds 学 or 总论 to the term.',
      '类名只是在该词之后加了“学”或“总论”。'
    ),
    fits: ({ label, caption }) => any(caption.names, studies, label.names)
  },
  {
    id: 'noted',
    label: phrase('terms that a note files under the class', '注释规定入此类的主题词'),
    relation: 'broadMatch',
    reason: phrase('A note files the term under this class.', '注释规定该词入此类。'),
    fits: (it) => anyEqual(it.label.names, it.class.noted)
  },
  {
    id: 'individual',
    label: phrase('dated events, persons and titled works', '带年代的事件、人物及题名'),
    relation: 'broadMatch',
    reason: phrase(
      'A year or title marks show that the term names one event, person or work under its class.',
      '年代或书名号表明该主题词是类目之下的具体事件、人物或著作。'
    ),
    fits: (it) => it.label.individual && !inCaption(it)
  },
  {
    id: 'broader-term',
    label: phrase('terms whose broader term matches the class', '上位词已对应该类目的主题词'),
    relation: 'broadMatch',
    reason: phrase(
      'Its broader term matches this class or lies under it, so the term lies under it too.',
      '其上位词已对应该类目或位于该类目之下，故该主题词也在其下。'
    ),
    fits: (it) =>
      it.term.broader.members.some((parent) => {
        const type = it.typeOfTerm(parent);
        return type
          ? type === 'closeMatch' || type === 'broadMatch'
          : anyEqual(parent.names, it.caption.names);
      })
  },
  {
    id: 'narrower-class',
    label: phrase('terms that match a subdivision of the class', '已对应其下位类的主题词'),
    relation: 'broadMatch',
    reason: phrase(
      'The term matches a subdivision of this class.',
      '该主题词已对应本类的一个下位类。'
    ),
    fits: (it) =>
      it.others.term.rivals.members.some(
        ({ concept }, i) => it.others.term.types[i] === 'closeMatch' && isUnder(concept, it.class)
      ) || it.term.namesakes.some((namesake) => isUnder(namesake, it.class))
  },
  {
    id: 'above-class',
    label: phrase('terms that match what lies above the class', '范围大于该类目的主题词'),
    relation: 'narrowMatch',
    reason: phrase(
      'The term matches the class above this one, or a narrower term matches this class.',
      '该主题词已对应本类的上位类，或其下位词已对应本类。'
    ),
    fits: (it) =>
      it.others.term.rivals.members.some(
        (rival, i) => it.others.term.types[i] === 'closeMatch' && isUnder(it.class.concept, rival)
      ) ||
      anyEqual(it.class.broader.names, it.label.names) ||
      it.term.narrower.members.some((child) => it.typeOfTerm(child) === 'closeMatch')
  },
  {
    id: 'covers-siblings',
    label: phrase('terms that cover several sibling classes', '涵盖几个同位类的主题词'),
    relation: 'narrowMatch',
    reason: phrase(
      'The term covers several classes with the same parent, so it is broader than each.',
      '该主题词涵盖几个同位类，因而比其中每一个都宽。'
    ),
    fits: (it) => {
      const rivals = it.others.term.rivals.members;
      if (rivals.length === 0) return false;
      const siblings = rivals.filter(({ concept }) =>
        concept.broader?.some((parent) => it.class.concept.broader?.includes(parent))
      );
      const covered = ({ names }: LinkedConcept): boolean =>
        any(names, holds, it.label.names) || anyEqual(names, it.label.listed);
      if (any(it.label.names, endsWith, it.caption.names) && !covered(it.class)) return false;
      return siblings.length > 1 || (covered(it.class) && siblings.some(covered));
    }
  },
  {
    id: 'same-string',
    label: phrase('term strings that spell out the caption', '组配后与类名相当的主题词串'),
    relation: 'closeMatch',
    reason: phrase(
      'The terms of the string together make up the caption (CNKOS 11.1.4).',
      '主题词串的各成分合起来正是类名（CNKOS 11.1.4）。'
    ),
    fits: ({ label: { facets }, caption }) =>
      facets.length > 0 &&
      caption.names.some(
        (name) =>
          facets.every(({ key }) => name.key.includes(key)) &&
          facets.map(({ key }) => key).join('').length >= name.key.length - 1
      )
  },
  {
    id: 'same-words',
    label: phrase('names that differ in word order or spelling', '仅词序或拼写不同的名称'),
    relation: 'closeMatch',
    reason: phrase(
      'The names have the same words, in another order or spelling.',
      '两个名称用词相同，只是词序或拼写有别。'
    ),
    fits: (it) => any(it.label.names, isReordered, it.caption.names)
  },
  {
    id: 'kind-of',
    label: phrase('terms that add a qualifier to the caption', '在类名上加限定的主题词'),
    relation: 'broadMatch',
    reason: phrase(
      'The term is the caption, or a subject listed in it, with a qualifier, so it is more specific.',
      '该主题词是在类名（或其中并列的主题）上加了限定，因而更专指。'
    ),
    fits: (it) =>
      any(it.label.names, endsWith, it.caption.subjects) ||
      anyEqual(it.label.facets, it.caption.subjects)
  },
  {
    id: 'aspect-of',
    label: phrase('terms that contain the caption', '包含类名的主题词'),
    relation: 'broadMatch',
    reason: phrase(
      'The term contains the caption and says more, so it is probably one aspect of the class.',
      '该主题词包含类名且另有所指，多半是该类的一个方面。'
    ),
    fits: (it) => any(it.label.names, holds, it.caption.subjects)
  },
  {
    id: 'qualified-caption',
    label: phrase('terms that the caption qualifies', '被类名加以限定的主题词'),
    relation: 'narrowMatch',
    reason: phrase(
      'The caption is the term with a qualifier, so the class covers only a part of the term.',
      '类名是在该主题词上加了限定，类目只涵盖主题词的一部分。'
    ),
    fits: ({ label, caption }) =>
      caption.listed.length === 0 && any(caption.names, qualifies, label.names)
  },
  {
    id: 'part-of-caption',
    label: phrase('terms that the caption says something about', '在类名中作限定成分的主题词'),
    relation: 'relatedMatch',
    reason: phrase(
      'The caption begins with the term but names another kind of thing, so neither includes the other.',
      '类名以该词起首，所指却是另一类事物，两者互不包含。'
    ),
    fits: (it) =>
      !anyEqual(it.label.names, it.caption.subjects) &&
      any(it.caption.subjects, isQualifiedBy, it.label.names)
  },
  {
    id: 'within-caption',
    label: phrase('terms whose words are all in the caption', '用词都见于类名的主题词'),
    relation: 'narrowMatch',
    reason: phrase(
      'The caption has all of the term and more, so it is probably more specific.',
      '类名包含该词的全部用词且另有所指，多半更专指。'
    ),
    fits: ({ label, caption }) =>
      caption.listed.length === 0 && any(caption.names, addsWords, label.names)
  },
  {
    id: 'related-term',
    label: phrase('terms whose related term matches the class', '相关词已对应该类目的主题词'),
    relation: 'relatedMatch',
    reason: phrase(
      'A related term corresponds directly to this class.',
      '其相关词与该类目直接对应。'
    ),
    fits: (it) =>
      it.term.related.members.some(
        (other) => it.typeOfTerm(other) === 'closeMatch' || anyEqual(other.names, it.caption.names)
      )
  },
  {
    id: 'beside-heading',
    label: phrase(
      'terms listed under a class that has its own heading',
      '类目已有直接对应词的其他主题词'
    ),
    relation: 'broadMatch',
    reason: phrase(
      'Another term already stands for the whole class, and this one is listed under it.',
      '该类目已有直接对应的主题词，本词是列在类目之下的。'
    ),
    fits: (it) => it.isFiling && it.others.class.equals > 0 && !inCaption(it)
  }
];

const OF_STATEMENTS: Evidence[] = [
  ...(['broadMatch', 'narrowMatch'] as const).map((relation): Evidence => ({
    id: `stated-${relation}`,
    label: phrase('pairs with one hierarchical statement', '仅一方声明等级映射的概念对'),
    relation,
    reason: phrase(
      'One statement names a hierarchy, which says more than the other does.',
      '其中一条声明指明了等级关系，比另一条更具体。'
    ),
    fits: ({ stated }) =>
      stated.includes(relation) &&
      !(stated.includes('broadMatch') && stated.includes('narrowMatch'))
  })),
  {
    id: 'stated-related',
    label: phrase('pairs that one side calls related', '一方声明为相关映射的概念对'),
    relation: 'relatedMatch',
    reason: phrase(
      'One side calls the two only related, and nothing shows that they are closer.',
      '一方只声明两者相关，又没有证据表明关系更近。'
    ),
    fits: ({ stated }) => stated.includes('relatedMatch')
  },
  {
    id: 'listed-under',
    label: phrase('other terms listed under a class', '列在类目之下的其他主题词'),
    relation: 'broadMatch',
    reason: phrase(
      'A term that corresponds indirectly to a class is usually narrower than it (CNKOS 11.5).',
      '与类目间接对应的主题词通常比类目专指（CNKOS 11.5）。'
    ),
    fits: (it) => it.isFiling && it.stated.includes('nonCloseMatch') && !inCaption(it)
  }
];

export const EVIDENCE: readonly Evidence[] = [...OF_NAMESAKES, ...OF_OTHERS, ...OF_STATEMENTS];

/** The first that speaks for the model's choice is its reason, so the more telling come first. */
export function evidenceFor(it: Case): Evidence[] {
  const found: Evidence[] = [];
  for (const one of sameName(it) ? OF_NAMESAKES : OF_OTHERS) if (one.fits(it)) found.push(one);
  if (it.stated.length > 0) for (const one of OF_STATEMENTS) if (one.fits(it)) found.push(one);
  return found;
}
