import { Alignment } from '../../src/lib/core/alignment.js';
import type { Concept, Label } from '../../src/lib/core/concept.js';
import { bothWays, type Pair } from '../../src/lib/core/pair.js';
import type { Relation } from '../../src/lib/core/relations.js';
import type { Vocabulary } from '../../src/lib/core/vocabulary.js';

/** A model-labelled schedule in the manner of the CLC. A class's parent is the longest number it extends. */
const SCHEDULE = `
B 哲学、宗教|B0 哲学理论|B2 中国哲学|B8 心理学|B81 心理过程|B82 儿童心理学|B9 宗教|B91 佛教|B92 道教
F 经济|F2 企业经济|F21 理论|F22 中国|F23 日本|F3 农业经济|F31 理论|F32 中国|F33 日本
F4 城市经济|F41 房地产经济|F42 公用事业|F8 金融|F81 货币|F82 银行|F83 保险|F84 证券市场
G 文化、教育、体育|G2 图书馆学|G21 分类法|G22 编目|G4 教育|G41 理论|G42 教学法|G44 教育心理学|G45 教师
G8 体育|G81 田径运动|G82 球类运动|G83 水上运动
K 历史、地理|K2 中国史|K21 汉（前206~220年）|K22 唐（618~907年）|K23 清（1616~1911年）
K8 传记|K81 医学|K82 文学|K9 地理
Q 生物科学|Q1 普通生物学|Q8 生物工程|Q94 植物学|Q941 杜鹃|Q95 动物学|Q951 杜鹃|Q952 鱼
R 医药、卫生|R1 医学|R2 药学|R3 护理学
U 交通运输|U2 铁路运输|U21 机车|U4 公路运输|U41 客车|U42 货车|U43 轿车|U6 水路运输|U61 船舶
X 环境科学|X1 环境生物学|X2 环境保护|X3 废物处理`;

const MAPPED = `
哲学 B|佛教 B91|佛经 B91|佛教史 B91|道教 B92|道教史 B92|心理学 B8|心理活动 B81|儿童心理 B82
房价 F41|房租 F41|房产税 F41|住房 F41|货币 F81|货币政策 F81|纸币 F81|银行 F82|商业银行 F82|银行贷款 F82
保险 F83|人寿保险 F83|财产保险 F83|股票 F84|股票市场 F84|股票价格 F84|证券 F84|图书馆学 G2|图书分类 G21
教学方法 G42|课堂教学 G42|小学教师 G45|中学教师 G45|足球 G82|篮球 G82|排球 G82|长跑 G81|短跑 G81
游泳 G83|蛙泳 G83|植物学 Q94|动物学 Q95|药物 R2|草药 R2|护理 R3|电力机车 U21|蒸汽机车 U21|船舶 U61|渔船 U61`;

const rowsOf = (table: string): string[][] =>
  table
    .trim()
    .split(/[|\n]/)
    .map((row) => row.split(' '));

export const label = (text: string, kind: Label['kind'] = 'pref', language = 'zh'): Label => ({
  text,
  kind,
  language
});

/** A concept whose IRI is its preferred label, with any further labels and facts. */
export const concept = (
  text: string,
  { labels = [], ...facts }: Partial<Concept> = {}
): Concept => ({
  iri: text,
  kind: text.includes('\\') ? 'compound' : 'concept',
  labels: [label(text, 'pref', /^[ -ÿ]+$/.test(text) ? 'en' : 'zh'), ...labels],
  ...facts
});

export const vocabulary = (concepts: Concept[], cnkos = true): Vocabulary => ({
  iri: 'urn:scheme',
  title: 'Scheme',
  cnkos,
  subSchemes: {},
  concepts: new Map(concepts.map((each) => [each.iri, each]))
});

export const pair = (
  source: string,
  target: string,
  relation: Relation = 'nonCloseMatch'
): Pair => ({
  source,
  target,
  ...bothWays(relation)
});

export const rejection = (source: string, target: string): Pair => ({
  source,
  target,
  forward: [],
  backward: [],
  rejected: true
});

export interface Setting {
  terms?: Concept[];
  /** Further facts for classes, by number. */
  classes?: Record<string, Partial<Concept>>;
  pairs?: Pair[];
  /** Whether some fifty everyday terms are mapped already. */
  warm?: boolean;
}

/** The schedule, whose IRIs are its class numbers, against a few terms. */
export function workspace({
  terms = [],
  classes = {},
  pairs = [],
  warm = false
}: Setting): Alignment {
  const rows = rowsOf(SCHEDULE);
  const schedule = rows.map(([notation, caption]) => {
    const parent = rows.findLast(([other]) => other !== notation && notation.startsWith(other));
    return concept(caption, {
      iri: notation,
      notation,
      broader: parent?.slice(0, 1),
      ...classes[notation]
    });
  });
  const captions = new Map(rows.map(([notation, caption]) => [notation, caption]));
  const mapped = warm ? rowsOf(MAPPED) : [];
  return new Alignment(
    vocabulary([...mapped.map(([text]) => concept(text)), ...terms]),
    vocabulary(schedule),
    [
      ...mapped.map(([text, to]) =>
        pair(text, to, captions.get(to) === text ? 'closeMatch' : 'nonCloseMatch')
      ),
      ...pairs
    ]
  );
}
