import { phrase, type Phrase } from '../core/phrase.js';

export const SEVERITIES = ['error', 'warning', 'notice'] as const;
export type Severity = (typeof SEVERITIES)[number];

export const SEVERITY_NAMES: Record<Severity, Phrase> = {
  error: phrase('Error', '错误'),
  warning: phrase('Warning', '警告'),
  notice: phrase('Notice', '提示')
};

export interface CodeDefinition {
  severity: Severity;
  /** Where the standards say so: S is SKOS, C is CNKOS and O is OntoThesaurus. */
  rule: string;
  title: Phrase;
  explanation: Phrase;
}

const DEFINITIONS = {
  conflict: {
    severity: 'error',
    rule: 'CNKOS 11.5',
    title: phrase('Conflict', '映射冲突'),
    explanation: phrase(
      'The pair holds two relations, and neither is a finer form of the other. Choose one relation for both directions.',
      '同一对概念之间有两种映射关系，且哪一种都不是另一种的细化。请选定一种关系，使两个方向互逆。'
    )
  },
  'one-way': {
    severity: 'warning',
    rule: 'S43, S44',
    title: phrase('One-way', '单向映射'),
    explanation: phrase(
      'Only one vocabulary states the mapping, so a reader of the other cannot find it.',
      '只有一方词表声明了该映射，从另一方查不到。'
    )
  },
  uneven: {
    severity: 'warning',
    rule: 'CNKOS 11.5',
    title: phrase('Uneven', '粗细不一'),
    explanation: phrase(
      'The two directions agree, but one is more precise. The finer relation can stand for both.',
      '两个方向并不矛盾，但一方比另一方更细。可统一采用较细的关系。'
    )
  },
  dangling: {
    severity: 'error',
    rule: 'CNKOS 11.5',
    title: phrase('Dangling', '悬空映射'),
    explanation: phrase(
      'The mapping points to a concept that its vocabulary does not describe: a slip, a built number, or a concept of another edition.',
      '映射所指的概念在其词表中不存在，可能是笔误、组配类号，或其他版本的概念。'
    )
  },
  unrefined: {
    severity: 'notice',
    rule: 'CNKOS 11.5',
    title: phrase('Unrefined', '尚未细化'),
    explanation: phrase(
      'Both directions agree on a coarse relation, which does not say whether one concept is broader, narrower or related.',
      '两个方向一致，但仍是笼统的映射类型，未说明是上位、下位还是相关。'
    )
  },
  outdated: {
    severity: 'warning',
    rule: 'CNKOS 1.5.2, 11.1.3',
    title: phrase('Changed by a new edition', '改版待审'),
    explanation: phrase(
      'A new edition removed, renamed or discontinued one of the two concepts. The mapping may no longer hold.',
      '新版删除、改名或停用了其中一个概念，原映射未必仍然成立。'
    )
  },
  'exact-clash': {
    severity: 'error',
    rule: 'S45, S46',
    title: phrase('Clash with exactMatch', '准确映射矛盾'),
    explanation: phrase(
      'Two concepts that mean the same, directly or through a chain of exactMatch, cannot also be broader, narrower or related.',
      '两个概念既已直接或经传递构成准确映射，就不能再有上位、下位或相关映射。'
    )
  },
  'related-clash': {
    severity: 'error',
    rule: 'S27, S41',
    title: phrase('Related to an ancestor', '相关与等级矛盾'),
    explanation: phrase(
      'A concept cannot be both related to another and below it. broadMatch and narrowMatch count as hierarchy.',
      '两个概念之间不能既是相关关系又是等级关系；上位映射和下位映射也属于等级关系。'
    )
  },
  cycle: {
    severity: 'error',
    rule: 'S24, S41, O8',
    title: phrase('Hierarchy cycle', '等级循环'),
    explanation: phrase(
      'Going from broader concept to broader concept leads back to the start, so a concept lies above itself.',
      '沿上位关系逐级向上又回到起点，概念成了自己的上位概念。'
    )
  },
  'discontinued-target': {
    severity: 'warning',
    rule: 'CNKOS 12.1, C20',
    title: phrase('Discontinued class', '映射到停用类目'),
    explanation: phrase(
      'The class is no longer used. The mapping belongs with the class that replaces it.',
      '该类目已停用，应改为映射到其改入类目。'
    )
  },
  'indicative-target': {
    severity: 'notice',
    rule: 'CNKOS 12.1, 12.4',
    title: phrase('Indicative class or span', '映射到指示性类目或起止类'),
    explanation: phrase(
      'An indicative class or a span of numbers stands for a group of classes. Nothing is classed at it.',
      '指示性类目和类号范围只用来概括一组类目，本身不用于类分文献。'
    )
  },
  'alternative-target': {
    severity: 'notice',
    rule: 'CNKOS 12.1, C7',
    title: phrase('Alternative class only', '仅映射到交替类目'),
    explanation: phrase(
      'The concept is mapped to an alternative class, but not to the regular class that most libraries use.',
      '该概念映射到了交替类目，却没有映射到多数图书馆采用的使用类目。'
    )
  },
  redundant: {
    severity: 'notice',
    rule: 'S24, S41',
    title: phrase('Redundant', '冗余映射'),
    explanation: phrase(
      'The concept is mapped under a class and also under one of its ancestors, which adds nothing.',
      '该概念同时上位映射到某类目及其上位类，后一条映射是多余的。'
    )
  },
  outlier: {
    severity: 'notice',
    rule: 'CNKOS 11.1.2',
    title: phrase('Unlikely mapping', '可疑映射'),
    explanation: phrase(
      'Judged by the labels and by the other mappings, another concept fits far better.',
      '根据词形和其他映射判断，另有概念明显更合适。'
    )
  },
  'label-clash': {
    severity: 'error',
    rule: 'S13, S14, S58',
    title: phrase('Label clash', '标签冲突'),
    explanation: phrase(
      'A concept has one preferred label in each language, and one text is only one of preferred, alternative and hidden.',
      '一个概念在每种语言中只能有一个首选标签；同一文字不能兼作首选、可选或隐藏标签。'
    )
  },
  'xl-literal-form': {
    severity: 'error',
    rule: 'S52',
    title: phrase('Literal form of a label', '标签文字形式不唯一'),
    explanation: phrase(
      'A SKOS-XL label has exactly one literal form.',
      'SKOS-XL 标签必须有且只有一个文字形式。'
    )
  },
  'class-clash': {
    severity: 'error',
    rule: 'S9, S37, S48, O1',
    title: phrase('Disjoint types', '资源类型冲突'),
    explanation: phrase(
      'A resource is only one of concept, scheme, collection and label, and a descriptor is never an entry term.',
      '一个资源只能是概念、概念体系、集合、标签中的一种；正式主题词不能同时是入口词。'
    )
  },
  'duplicate-notation': {
    severity: 'warning',
    rule: 'CNKOS 1.5.2, 8',
    title: phrase('Duplicate notation', '类号重复'),
    explanation: phrase(
      'A notation names one concept in its scheme. Each auxiliary table is a scheme of its own.',
      '同一概念体系内，一个类号只能标识一个概念；各附表分别视为独立的概念体系。'
    )
  },
  'ont-constraint': {
    severity: 'error',
    rule: 'O1, O8–O36',
    title: phrase('OntoThesaurus constraint', '违反 OntoThesaurus 约束'),
    explanation: phrase(
      'Two concepts have one relation at most, none links a concept to itself, only ont:related runs both ways, and a concept has one pinyin.',
      '各关系属性两两不相交、非自反，除参见关系外均非对称；每个概念有且只有一个汉语拼音。'
    )
  }
} satisfies Record<string, CodeDefinition>;

export type Code = keyof typeof DEFINITIONS;

export const CODES: Record<Code, CodeDefinition> = DEFINITIONS;

export const CODE_LIST = Object.keys(CODES) as readonly Code[];

export const isCode = (name: string): name is Code => Object.hasOwn(CODES, name);
