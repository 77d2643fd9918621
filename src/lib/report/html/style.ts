import { Markup } from './markup.js';

export const STYLE = new Markup(`
:root { --ink: #1f2528; --quiet: #5c666b; --line: #dcdfde; --wash: #f5f5f1; --plain: #2b6777;
  --good: #2f7a55; --error: #b3362b; --warning: #96620a; --notice: #4f6b8f; }
* { box-sizing: border-box; print-color-adjust: exact; }
body { max-width: 68rem; margin: 0 auto; padding: 3rem 2rem 5rem; color: var(--ink); background: #fff;
  font: 15px/1.55 system-ui, "PingFang SC", "Microsoft YaHei", "Noto Sans CJK SC", sans-serif; }
h1, h2 { font-family: Georgia, "Songti SC", "Noto Serif CJK SC", serif; line-height: 1.25; }
h1 { margin: .2rem 0 .6rem; font-size: 2.1rem; overflow-wrap: anywhere; }
h2 { margin: 3rem 0 1rem; padding-bottom: .4rem; border-bottom: 2px solid var(--ink); font-size: 1.35rem; }
h3 { margin: 2.4rem 0 .3rem; font-size: 1.1rem; }
h4 { margin: 1.4rem 0 .2rem; font-size: 1rem; }
h2, h3, h4, .lead { break-after: avoid; }
p { margin: .3rem 0; }
a { color: var(--plain); text-underline-offset: .2em; }
nav { display: flex; flex-wrap: wrap; gap: .4rem 1.4rem; margin-top: 1.2rem; }
nav label { margin-left: auto; color: var(--quiet); }
.kicker { color: var(--plain); font-weight: 600; }
.quiet, small { color: var(--quiet); fill: var(--quiet); font-weight: 400; }
.lead { color: var(--quiet); }
.tiles, .halves { display: grid; gap: 1rem; grid-template-columns: repeat(auto-fit, minmax(8rem, 1fr)); margin-top: 1.6rem; }
.halves { gap: 1.5rem 2.5rem; grid-template-columns: repeat(auto-fit, minmax(18rem, 1fr)); }
.tiles div { padding: .8rem 1rem; border-radius: 6px; background: var(--wash); }
.tiles b { display: block; font-size: 1.7rem; line-height: 1.2; }
.good { color: var(--good); fill: var(--good); }
.error { color: var(--error); fill: var(--error); }
.warning { color: var(--warning); fill: var(--warning); }
.notice { color: var(--notice); fill: var(--notice); }
.plain { fill: var(--plain); }
.track { fill: #e7e9e6; }
.badge { padding: .05em .55em; border: 1px solid; border-radius: 1em; font-size: .78rem; font-weight: 600; white-space: nowrap; }
h3 .badge { vertical-align: .12em; }
figure { margin: 0; break-inside: avoid; }
figcaption { margin-bottom: .4rem; font-weight: 600; }
figure svg { width: 100%; max-width: 34rem; font-size: 13px; fill: var(--ink); }
.meter { display: flex; align-items: center; gap: .6rem; white-space: nowrap; }
.meter svg { flex: none; width: 9rem; height: 10px; }
table { width: 100%; margin-top: .5rem; border-collapse: collapse; font-size: .88rem; font-variant-numeric: tabular-nums; }
th, td { padding: .36rem 1rem .36rem 0; border-bottom: 1px solid var(--line); text-align: left; vertical-align: top; }
th { color: var(--quiet); font-size: .8rem; font-weight: 600; }
td small { overflow-wrap: anywhere; }
tr { break-inside: avoid; }
.n { text-align: right; white-space: nowrap; }
.entries { table-layout: fixed; overflow-wrap: anywhere; }
.entries th.n { width: 6rem; }
.entries small { display: block; font-size: inherit; }
.waived td { color: var(--quiet); background: var(--wash); }
ul { columns: 14rem; margin: .5rem 0; padding: 0; list-style: none; font-size: .88rem; overflow-wrap: anywhere; }
li { padding-left: 1em; text-indent: -1em; break-inside: avoid; }
summary { padding: .35rem 0; color: var(--plain); cursor: pointer; font-size: .88rem; }
body:has(#all:checked) details::details-content { content-visibility: visible; }
body:has(#all:checked) summary { display: none; }
@supports not selector(::details-content) { nav label { display: none; } }
@media screen and (max-width: 40rem) { body { padding: 1.5rem 1rem; } section { overflow-x: auto; } }
@page { margin: 16mm 14mm; @bottom-right { content: counter(page); font: 9pt sans-serif; } }
@media print { html { font-size: 13px; } body { max-width: none; padding: 0; font-size: 12px; }
  nav { display: none; } a { color: inherit; text-decoration: none; } h2 { margin-top: 2rem; }
  summary { color: var(--quiet); list-style: none; } }
`);
