// Makes a checkout ready to run: packages, the build and, with --browser, Chromium.
// It runs before anything is installed, so it is plain JavaScript on Node's own modules.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { findChromium } from './chromium.js';
import { fits } from './node-version.js';
import { runSteps, t } from './steps.js';

const { engines } = JSON.parse(readFileSync('package.json', 'utf8'));
const { node } = process.versions;
if (!fits(node, engines.node)) {
  const lines = engines.node.replaceAll('^', '').replaceAll(' ||', ',');
  console.error(
    t(
      `This is Node.js ${node}. Duizhao needs one of ${lines}, or a later one with the same first number.`,
      `当前的 Node.js 是 ${node}。对照需要 ${lines} 之一，或首位数字相同的更新版本。`
    )
  );
  process.exit(1);
}

/** @param {string} path */
const changed = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** @param {string} folder */
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((file) => join(folder, file));

/** @type {(en: string, zh: string, ...commands: string[]) => import('./steps.js').Step} */
const step = (en, zh, ...commands) => ({ title: t(en, zh), commands });

const BINDING = 'node_modules/better-sqlite3/build/Release/better_sqlite3.node';
const install = changed('node_modules/.package-lock.json') < changed('package-lock.json');
const built = Math.min(
  ...['dist/cli.js', 'build/handler.js', 'dist/types/index.d.ts'].map(changed)
);
const sources = [
  ...filesIn('src'),
  ...filesIn('static'),
  ...readdirSync('.').filter((file) => /\.(js|ts|json)$/.test(file))
];

const steps = [];
if (install) {
  const command = `npm ${existsSync('node_modules') ? 'install' : 'ci'} --include=dev --ignore-scripts --no-audit --no-fund`;
  steps.push(step('Downloading packages', '下载程序包', command));
}
if (install || !existsSync(BINDING)) {
  steps.push(
    step(
      'Fetching SQLite, or else compiling it for some minutes',
      '获取 SQLite（无法下载时需编译几分钟）',
      'npm rebuild better-sqlite3'
    )
  );
}
if (install || sources.some((file) => changed(file) > built))
  steps.push(step('Building Duizhao', '构建对照', 'npm run prepare'));
if (!(await runSteps(steps))) process.exit(1);

if (process.argv.includes('--browser') && !(await findChromium())) {
  const debian = process.getuid?.() === 0 && existsSync('/etc/debian_version');
  const commands = [
    ...(debian
      ? [
          'apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium fonts-noto-cjk'
        ]
      : []),
    'npx playwright install chromium'
  ];
  if (!(await runSteps([step('Installing Chromium', '安装 Chromium', ...commands)])))
    process.exit(1);
}
