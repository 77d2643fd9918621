import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const T = 'https://example.org/terms#';
export const C = 'https://example.org/classes#';

export const turtle = (body: string) => `@prefix skos: <http://www.w3.org/2004/02/skos/core#> .
@prefix ckos: <http://nkos.lib.szu.edu.cn/2011/12/ckos#> .
@prefix t: <${T}> .
@prefix c: <${C}> .
${body}`;

/** One pair in each state, after CNKOS examples 23, 24, 26 and 27, and three open terms. */
export const TERMS = turtle(`
<https://example.org/terms> a skos:ConceptScheme ; skos:prefLabel "主题词"@zh .
t:zhang a ckos:PersonConcept ; skos:prefLabel "张仲景(150-219)"@zh ; skos:altLabel "张机"@zh ;
  skos:closeMatch c:R-09 ; <https://example.org/unknown> "kept as it is" .
t:history a skos:Concept ; skos:prefLabel "医学史"@zh ; skos:closeMatch c:R-09 ;
  skos:exactMatch <https://example.org/third/medicine> .
t:coach a skos:Concept ; skos:prefLabel "客车"@zh ; skos:altLabel "Coaches"@en ; skos:closeMatch c:U469.1 .
t:sleeper a skos:Concept ; skos:prefLabel "卧铺客车"@zh ; skos:broader t:coach ; skos:broadMatch c:U469.1 .
t:lost a skos:Concept ; skos:prefLabel "轿车"@zh ; skos:closeMatch c:U469.11 .
t:library a skos:Concept ; skos:prefLabel "图书馆学"@zh ; skos:altLabel "Library science"@en .
t:biology a skos:Concept ; skos:prefLabel "环境生物学"@zh .
t:design a skos:Concept ; skos:prefLabel "设计"@zh .
`);

export const CLASSES = turtle(`
<https://example.org/classes> a skos:ConceptScheme ; skos:prefLabel "分类法"@zh .
c:R a skos:Concept ; skos:notation "R" ; skos:prefLabel "医药、卫生"@zh .
c:R-09 a skos:Concept ; skos:notation "R-09" ; skos:prefLabel "医学史"@zh ; skos:broader c:R ;
  skos:closeMatch t:history ; skos:nonCloseMatch t:zhang .
c:U469 a skos:Concept ; skos:notation "U469" ; skos:prefLabel "各种汽车"@zh ; skos:scopeNote "客车入 U469.1。"@zh .
c:U469.1 a skos:Concept ; skos:notation "U469.1" ; skos:prefLabel "客车"@zh ; skos:broader c:U469 ;
  ckos:nonCloseMatch t:sleeper .
c:G250 a skos:Concept ; skos:notation "G250" ; skos:prefLabel "图书馆学"@zh .
c:X17 a skos:Concept ; skos:notation "X17" ; skos:prefLabel "环境生物学"@zh .
`);

/** A temporary folder with the two vocabularies in it. */
export function scratchFolder() {
  const path = mkdtempSync(join(tmpdir(), 'duizhao-test-'));
  const file = (name: string, content?: string | Uint8Array) => {
    if (content !== undefined) writeFileSync(join(path, name), content);
    return join(path, name);
  };
  return {
    path,
    file,
    terms: file('terms.ttl', TERMS),
    classes: file('classes.ttl', CLASSES),
    remove: () => rmSync(path, { recursive: true, force: true })
  };
}

/** Classes whose terms all say closeMatch, and are called nonCloseMatch back. No two names are alike. */
export function disputes(classes: number, termsEach: number): [terms: string, classes: string] {
  const name = (i: number) => String.fromCharCode(0x4e00 + i, 0x5e00 + i);
  const all = Array.from({ length: classes }, (_, c) => ({
    number: `A${c + 10}`,
    caption: name(3000 + c),
    terms: Array.from({ length: termsEach }, (_, i) => c * termsEach + i)
  }));
  const ofTerms = all.flatMap(({ number, terms }) =>
    terms.map((i) => `t:t${i} skos:prefLabel "${name(i)}" ; skos:closeMatch c:${number} .`)
  );
  const ofClasses = all.map(
    ({ number, caption, terms }) =>
      `c:${number} skos:notation "${number}" ; skos:prefLabel "${caption}" ; ckos:nonCloseMatch ${terms.map((i) => `t:t${i}`)} .`
  );
  return [turtle(ofTerms.join('\n')), turtle(ofClasses.join('\n'))];
}
