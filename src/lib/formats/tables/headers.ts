import { fold } from '../../core/fold.js';
import { COLUMN_KINDS, markOf, type ColumnKind } from '../columns.js';

/**
 * What a header says. The kind of `term`, `caption` and `number` depends on the other columns:
 * 分类号 is a class's own number beside 类名, and a mapping beside 主题词. A `rank`, such as 大类, is
 * one level of the hierarchy only among others.
 */
export type Heading = ColumnKind | 'term' | 'caption' | 'number' | 'rank' | 'ignored';

const WORDS: Partial<Record<Heading, string>> = {
  term: '主题词 叙词 词名称 词名 款目词 款目主题词 正式主题词 主题词串 对应主题词 词 术语 中文词 term terms descriptor preferredterm heading subjectheading',
  caption:
    '类名 类目 类目名称 类目名 分类名 分类名称 caption classname classcaption category categoryname',
  label:
    '名称 中文 中文名 中文名称 类别名称 标签 首选标签 概念 标题 name title preflabel preferredlabel concept',
  number:
    '分类号 类号 中图法分类号 中图分类号 中图法类号 中图法 对应分类号 类目号 clc clcnumber clccode classnumber classno class classification classmark',
  notation: '代码 编码 分类代码 code',
  id: '编号 标识 标识符 控制号 记录控制号 词号 identifier uri iri url conceptid termid classid concepturi',
  broader:
    '属 属项 上位词 上位类 上位 上位概念 上位类号 上位类目 上级 上级类目 上级类号 上级编号 上级代码 父类 父类号 父级 父id 父级id 父节点 s bt broaderterm broaderterms parent parents parentid pid parentcode parentnotation parentclass',
  narrower: '分 分项 下位词 下位类 下位 下位概念 f nt narrowerterm narrowerterms children',
  related: '参 参项 参见 相关词 相关类 c rt relatedterm relatedterms seealso',
  top: '族 族项 族首词 z tt topterm topconcept',
  alt: '代 代项 入口词 非叙词 非正式主题词 同义词 别名 d uf usedfor altlabel altlabels alternativelabel synonym synonyms entryterms',
  use: '用 用项 y',
  hidden: '隐藏标签 hiddenlabel',
  pinyin: '拼音 汉语拼音 py',
  english: '英译名 英文 英文名 英文名称 英文译名 英译 e en englishname englishterm englishlabel',
  note: '注释 注 附注 范围注释 范畴注释 类目注释 含义注释 说明 sn notes scopenote description',
  definition: '定义 释义',
  historyNote: '历史注释 沿革注释 hn',
  entryType: '类目类型 classentrytype',
  scheme: '附表 复分表 所属附表 auxiliarytable',
  level: '层级 级别 级次 层次 depth',
  relation:
    '关系 映射关系 映射类型 对应关系 对应类型 匹配类型 predicate predicateid mappingtype matchtype mappingrelation mappingproperty relationship relationshiptypecode equivalence',
  confidence: '置信度 可信度 score measure matchscore',
  author: '映射者 作者 标引员 创建者 authorlabel authorid creator createdby',
  date: '日期 映射日期 mappingdate created',
  justification: '依据 映射依据 mappingjustification',
  reviewer: '审核人 审核者 reviewerlabel',
  comment: '备注 comments remark remarks',
  rejected: '已否决 predicatemodifier',
  status: '状态 审核状态 审核结果 映射状态 mappingstatus reviewstatus',
  noMatch: 'nomap nomapflag',
  vocabulary: 'fromscheme toscheme',
  main: '是否主要类号 mainclass',
  automatic: '自动',
  queued: '待复核 awaitingreview',
  givenNumber: '原分类号',
  tool: '工具 mappingtool',
  appliedBy: '执行人',
  furtherDetails: '其他信息',
  ignored: '序号 行号 含义 # no meaning'
};

const HEADINGS = new Map<string, Heading>([
  ...Object.keys(COLUMN_KINDS)
    .filter((kind) => kind !== 'property' && kind !== 'vocabulary')
    .map((kind) => [kind.toLowerCase(), kind] as [string, Heading]),
  ...Object.entries(WORDS).flatMap(([heading, words]) =>
    words.split(' ').map((word) => [word, heading] as [string, Heading])
  )
]);

const NAME =
  '(?:id|ur[il]|iri|label|term|name|concept|class|notation|code|display|概念|词|主题词|类号|分类号|类目|类名|名称|标识|代码|编码)*';
const PATTERNS: [RegExp, Heading][] = [
  [new RegExp(`^(?:subject|source|from|来?源|起点)${NAME}$`), 'subject'],
  [new RegExp(`^(?:object|target|to|目标|终点)${NAME}$`), 'object'],
  [/^(?:第?[一二三四五六七八九\d]级(?:类目|类|分类|类名)?|level\d)$/, 'path'],
  [/^(?:主要?|次要?|交替)分?类号$/, 'number'],
  [
    /^(?:第?[一二三四五六七八九\d]级.{0,6}|l(?:evel)?\d(?:code|id|name|title|label)|level\d.*|(?:门类|部门|[大中小细]类)(?:代?码|名称?)?)$/,
    'rank'
  ],
  [/partial|\dpart$|部分对应/, 'partial']
];

const LANGUAGE_NAMES = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
const TRANSLATED: Heading[] = ['label', 'term', 'caption', 'alt', 'hidden', 'note', 'definition'];

function known(cell: string): Heading | undefined {
  const text = fold(cell).replace(/^(?:skos(?:xl)?|ckos|ont|rdfs):|[\s_*:.-]/g, '');
  const bare = text
    .replace(/\(.*\)$|\^\^.*$|\d$/, '')
    .replace(/^[dysfzc](?=[代用属分族参])|(?<=[代用属分族参])[dysfzc]$/, '');
  const lookUp = (form: string): Heading | undefined =>
    HEADINGS.get(form) ?? PATTERNS.find(([pattern]) => pattern.test(form))?.[1];
  // C1 and D9 are class numbers, not numbered 参 and 代 columns.
  return lookUp(text) ?? (/^[a-z]{1,2}$/.test(bare) ? undefined : lookUp(bare));
}

/** A header without the language that it names, as in `prefLabel@de`, `name_en` and `Title (FR)`. */
export function withoutLanguage(header: string): { name: string; language?: string } {
  const { name } = markOf(header);
  const tagged = /^(.+?)@([a-z]{2,3}(?:-[a-z\d]+)*)(\(.*\))?$/i.exec(name);
  if (tagged) return { name: tagged[1] + (tagged[3] ?? ''), language: tagged[2].toLowerCase() };
  const forms = [
    /^(?<stem>.+?)(?:[\s_.(（-]+|(?<=label|name))(?<tag>[a-z]{2})(?:[-_][a-z]{2})?[)）]?$/i,
    /^(?<tag>[a-zA-Z]{2})(?:[\s_-]|(?=Name|Label))(?<stem>.+)$/
  ];
  for (const form of forms) {
    const { stem = '', tag = '' } = form.exec(name)?.groups ?? {};
    const language = tag.toLowerCase().replace(/^c[hn]$/, 'zh');
    // These are languages too, but headers mean other things by them.
    if (!tag || /^(?:id|no|nr|to|my)$/.test(language) || !LANGUAGE_NAMES.of(language)) continue;
    if (TRANSLATED.some((heading) => heading === known(stem))) return { name: stem, language };
  }
  return { name };
}

/** A header that is an RDF property, as SKOS Play writes them: `^skos:member`, `dct:created^^xsd:date`. */
export const PROPERTY_HEADER =
  /^(\^?)([a-z][\w-]*:[A-Za-z][^\s@^(]*)(?:@[\w-]+|\^\^([^\s(]+))?(?:\((.*)\))?$/;

export function headingOf(cell: string): Heading | undefined {
  const { kind } = markOf(cell);
  if (kind || cell.length > 120) return kind;
  // SKOS Play: such a column says something of another cell, not of the row's concept.
  if (cell.includes('subjectColumn=')) return undefined;
  return known(withoutLanguage(cell).name) ?? (PROPERTY_HEADER.test(cell) ? 'property' : undefined);
}

const NAMING: Heading[] = [
  'term',
  'caption',
  'label',
  'number',
  'notation',
  'id',
  'subject',
  'object',
  'path',
  'pathNumber',
  'rank'
];

/** How many cells of a row are headings, provided that one of them names the row's concept. */
export function headingCount(cells: string[]): number {
  const headings = cells.slice(0, 200).flatMap((cell) => (cell && headingOf(cell)) || []);
  return headings.some((heading) => NAMING.includes(heading)) ? headings.length : 0;
}
