import type { ConceptKind } from '../../core/concept.js';
import { phrase, type Phrase } from '../../core/phrase.js';
import type { Case } from './case.js';
import type { Evidence } from './cure.js';
import { anyHolds, partsOf, shares } from './label-parts.js';

interface Rule extends Evidence {
  fits: (it: Case) => boolean;
}

const sameName = ({ label, caption }: Case): boolean => shares(label.names, caption.names);

const instance = (kinds: ConceptKind[], label: Phrase, one: Phrase): Rule => ({
  id: kinds[0],
  label,
  relation: 'broadMatch',
  confidence: 0.95,
  reason: phrase(
    `The term names ${one.en}, which is an instance under its class (CNKOS 11.5).`,
    `该主题词是${one.zh}，属于类目之下的实例（CNKOS 11.5）。`
  ),
  fits: (it) => kinds.includes(it.term.kind)
});

/** The first rule that fits decides, so the more telling evidence comes first. */
const RULES: Rule[] = [
  {
    id: 'recurring-caption',
    label: phrase('terms named like a caption that recurs', '与多处重复的类名同名的主题词'),
    relation: 'narrowMatch',
    confidence: 0.6,
    reason: phrase(
      'Many classes bear this caption, so this one covers the term only within its own field.',
      '许多类目都用这一类名，本类只涵盖该主题在其上位类范围内的部分。'
    ),
    fits: (it) =>
      !it.caption.synonyms.includes('总论') &&
      it.label.names.some(
        (name) => it.caption.names.includes(name) && it.around.bearers(it.classSide, name) > 3
      )
  },
  {
    id: 'same-name',
    label: phrase('terms named like their class', '与类名相同的主题词'),
    relation: 'closeMatch',
    confidence: 0.85,
    reason: phrase(
      'The term and the class have the same name, which is a direct correspondence (CNKOS 11.1.2).',
      '主题词与类名字面相同，属于直接对应（CNKOS 11.1.2）。'
    ),
    fits: sameName
  },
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
    confidence: 0.9,
    reason: phrase(
      'The caption lists several subjects, and the term is only one of them.',
      '类名并列了几个主题，该主题词只是其中之一。'
    ),
    fits: ({ label, caption }) =>
      shares(label.names, caption.listed) &&
      !caption.listed.every((part) => label.names.includes(part) || label.synonyms.includes(part))
  },
  {
    id: 'synonym',
    label: phrase('terms with another name in common with their class', '与类目有同义名称的主题词'),
    relation: 'closeMatch',
    confidence: 0.7,
    reason: phrase(
      'An entry term or a name in brackets is the name of the other concept.',
      '一方的入口词或括号中的别名正是另一方的名称。'
    ),
    fits: ({ label, caption }) =>
      shares(label.names, caption.synonyms) ||
      shares(label.synonyms, caption.names) ||
      shares(label.names, caption.listed)
  },
  {
    id: 'individual',
    label: phrase('dated events, persons and titled works', '带年代的事件、人物及题名'),
    relation: 'broadMatch',
    confidence: 0.92,
    reason: phrase(
      'A year or title marks show that the term names one event, person or work under its class.',
      '年代或书名号表明该主题词是类目之下的具体事件、人物或著作。'
    ),
    fits: ({ label, caption }) => label.individual && !anyHolds(caption.names, label.names)
  },
  {
    id: 'broader-term',
    label: phrase('terms whose broader term matches the class', '上位词已对应该类目的主题词'),
    relation: 'broadMatch',
    confidence: 0.92,
    reason: phrase(
      'Its broader term matches this class or lies under it, so the term lies under it too.',
      '其上位词已对应该类目或位于该类目之下，故该主题词也在其下。'
    ),
    fits: (it) =>
      it.neighbours('term', 'broader').some((parent) => {
        const relation = it.settled(parent, it.class);
        return relation === 'closeMatch' || relation === 'broadMatch';
      })
  },
  {
    id: 'narrower-class',
    label: phrase('terms that match a subdivision of the class', '已对应其下位类的主题词'),
    relation: 'broadMatch',
    confidence: 0.9,
    reason: phrase(
      'The term matches a subdivision of this class.',
      '该主题词已对应本类的一个下位类。'
    ),
    fits: (it) =>
      it.around
        .headingsOf(it.termSide, it.term.iri)
        .flatMap((iri) => it.around.alignment.concept(it.classSide, iri) ?? [])
        .some(
          (other) =>
            other.broader?.includes(it.class.iri) && it.settled(it.term, other) === 'closeMatch'
        )
  },
  {
    id: 'above-class',
    label: phrase('terms that match what lies above the class', '范围大于该类目的主题词'),
    relation: 'narrowMatch',
    confidence: 0.85,
    reason: phrase(
      'The term matches the class above this one, or a narrower term matches this class.',
      '该主题词已对应本类的上位类，或其下位词已对应本类。'
    ),
    fits: (it) =>
      it
        .neighbours('class', 'broader')
        .some((parent) => it.settled(it.term, parent) === 'closeMatch') ||
      it.around
        .headingsOf(it.classSide, it.class.iri)
        .some((iri) =>
          it.around.alignment.concept(it.termSide, iri)?.broader?.includes(it.term.iri)
        )
  },
  {
    id: 'covers-siblings',
    label: phrase('terms that cover several sibling classes', '涵盖几个同位类的主题词'),
    relation: 'narrowMatch',
    confidence: 0.8,
    reason: phrase(
      'The term covers several classes with the same parent, so it is broader than each.',
      '该主题词涵盖几个同位类，因而比其中每一个都宽。'
    ),
    fits: (it) => {
      const siblings = it.siblings();
      const covered = ({ names }: { names: string[] }): boolean =>
        anyHolds(names, it.label.names) || shares(names, it.label.listed);
      if (anyHolds(it.label.names, it.caption.names, 'end') && !covered(it.caption)) return false;
      return siblings.length > 1 || (covered(it.caption) && siblings.map(partsOf).some(covered));
    }
  },
  {
    id: 'same-string',
    label: phrase('term strings that spell out the caption', '组配后与类名相当的主题词串'),
    relation: 'closeMatch',
    confidence: 0.8,
    reason: phrase(
      'The terms of the string together make up the caption (CNKOS 11.1.4).',
      '主题词串的各成分合起来正是类名（CNKOS 11.1.4）。'
    ),
    fits: ({ label: { facets }, caption }) =>
      facets.length > 0 &&
      caption.names.some(
        (name) =>
          facets.every((facet) => name.includes(facet)) && facets.join('').length >= name.length - 1
      )
  },
  {
    id: 'kind-of',
    label: phrase('terms that add a qualifier to the caption', '在类名上加限定的主题词'),
    relation: 'broadMatch',
    confidence: 0.9,
    reason: phrase(
      'The term is the caption, or a subject listed in it, with a qualifier, so it is more specific.',
      '该主题词是在类名（或其中并列的主题）上加了限定，因而更专指。'
    ),
    fits: ({ label, caption }) =>
      anyHolds(label.names, [...caption.names, ...caption.listed], 'end') ||
      shares(label.facets, [...caption.names, ...caption.listed])
  },
  {
    id: 'aspect-of',
    label: phrase('terms that contain the caption', '包含类名的主题词'),
    relation: 'broadMatch',
    confidence: 0.8,
    reason: phrase(
      'The term contains the caption and says more, so it is probably one aspect of the class.',
      '该主题词包含类名且另有所指，多半是该类的一个方面。'
    ),
    fits: ({ label, caption }) => anyHolds(label.names, [...caption.names, ...caption.listed])
  },
  {
    id: 'qualified-caption',
    label: phrase('terms that the caption qualifies', '被类名加以限定的主题词'),
    relation: 'narrowMatch',
    confidence: 0.65,
    reason: phrase(
      'The caption is the term with a qualifier, so the class covers only a part of the term.',
      '类名是在该主题词上加了限定，类目只涵盖主题词的一部分。'
    ),
    fits: ({ label, caption }) =>
      caption.listed.length === 0 &&
      anyHolds(
        caption.names.filter((name) => !/^(各|其他|一般)/.test(name)),
        label.names,
        'end'
      )
  },
  {
    id: 'beside-heading',
    label: phrase(
      'terms listed under a class that has its own heading',
      '类目已有直接对应词的其他主题词'
    ),
    relation: 'broadMatch',
    confidence: 0.8,
    reason: phrase(
      'Another term already stands for the whole class, and this one is listed under it.',
      '该类目已有直接对应的主题词，本词是列在类目之下的。'
    ),
    fits: (it) =>
      it.stated.includes('nonCloseMatch') &&
      it.around.headingsOf(it.classSide, it.class.iri).some((iri) => iri !== it.term.iri)
  },
  ...(['broadMatch', 'narrowMatch'] as const).map((relation): Rule => ({
    id: `stated-${relation}`,
    label: phrase('pairs with one hierarchical statement', '仅一方声明等级映射的概念对'),
    relation,
    confidence: 0.6,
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
    confidence: 0.55,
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
    confidence: 0.7,
    reason: phrase(
      'A term that corresponds indirectly to a class is usually narrower than it (CNKOS 11.5).',
      '与类目间接对应的主题词通常比类目专指（CNKOS 11.5）。'
    ),
    fits: (it) => !!it.class.notation && !it.term.notation && it.stated.includes('nonCloseMatch')
  }
];

const NO_EVIDENCE: Evidence = {
  id: 'no-evidence',
  label: phrase('pairs with no evidence either way', '缺少判断依据的概念对'),
  relation: 'relatedMatch',
  confidence: 0.3,
  reason: phrase(
    'Nothing shows which concept is broader; this relation claims the least.',
    '没有证据表明哪个概念更宽，相关映射最为保守。'
  )
};

export const evidenceFor = (it: Case): Evidence =>
  RULES.find((rule) => rule.fits(it)) ?? NO_EVIDENCE;

export const evidenceNamed = (id: string): Evidence =>
  RULES.find((rule) => rule.id === id) ?? NO_EVIDENCE;
