import { turtle } from './schemes.js';

const classes = (rows: string) =>
  rows
    .trim()
    .split('\n')
    .map((row) => {
      const [number, label, parent, ...more] = row.trim().split(' ');
      const name = (notation: string) => `c:${notation.replace('/', '_')}`;
      const broader = parent && parent !== '^' ? `; skos:broader ${name(parent)}` : '';
      return `${name(number)} a skos:Concept ; skos:notation "${number}" ;
        skos:prefLabel "${label}"@zh ${broader} ${more.join(' ')} .`;
    })
    .join('\n');

const table = (name: string, title: string, entries: string, more = '') =>
  `c:${name} a ckos:Auxiliary ; skos:prefLabel "${title}"@zh ${more} .\n` +
  entries
    .split(', ')
    .map((entry) => {
      const [number, label] = entry.split(' ');
      return `c:${name}_${number} a skos:Concept ; skos:inScheme c:${name} ;
        skos:notation "${number}" ; skos:prefLabel "${label}"@zh .`;
    })
    .join('\n');

/** A small schedule after CNKOS examples 20, 24, 25, 27 and 30, with five auxiliary tables. */
export const SCHEDULE = turtle(`
<https://example.org/classes> a skos:ConceptScheme ; skos:prefLabel "分类表"@zh .
${classes(`
  F 经济
  F1 世界各国经济 F
  F12 中国经济 F1
  F13/17 各国经济 F1
  G 文化、教育
  G40 教育学 G
  G40-02 教育哲学 G40
  G40-3 校园生活 G40
  G64 高等教育 G
  G649 世界各国高等教育 G64
  G649.2 中国 G649
  G649.3/.7 各国 G649
  K 历史
  K82 人物 K ; ckos:combineNote "依世界地区表分，中国再依中国时代表分。"
  R 医药、卫生
  R-09 医学史 R ; ckos:combineNote "依世界地区表分" ; ckos:combineFrom c:world
  T1123 亚洲军事地理 ^ ; ckos:combineFrom c:world
  U469 各种汽车
  U469.1/.79 各类汽车 U469 ; ckos:classEntryType "指示性类目" ; ckos:combineFrom c:cars
  U469.11 轿车 U469`)}
${table('general', '总论复分表', '-0 理论, -02 哲学原理, -09 历史, -3 研究方法, -33 实验, -43 教材、课本')}
${table('world', '世界地区表', '1 世界, 2 中国, 3 亚洲, 312.6 韩国, 313 日本, 7 美洲, 712 美国', '; ckos:facetIdentity "()"')}
${table('china', '中国地区表', '2 华北地区, 51 上海市')}
${table('eras', '国际时代表', '4 近代')}
${table('dynasties', '中国时代表', '4 隋唐至清前期, 42 唐代')}
${table('cars', '汽车复分表', '2 设计', '; ckos:facetIdentity "0"')}`);

export const STRINGS = turtle(`
<https://example.org/terms> a skos:ConceptScheme ; skos:prefLabel "主题词"@zh .
t:history a skos:Concept ; skos:prefLabel "医学史"@zh ; skos:closeMatch c:R-09 .
t:chinese a ckos:CompoundConcept ; skos:prefLabel "医学史-中国"@zh .
t:japanese a ckos:CompoundConcept ; skos:prefLabel "医学史-日本"@zh ; skos:broadMatch c:R-09 .
t:textbook a ckos:CompoundConcept ; skos:prefLabel "教育学-教材"@zh .`);
