// Makes a checkout ready to run: packages, the build and, with --browser, Chromium.
// It runs before anything is installed, so it is plain JavaScript on Node's own modules.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { findChromium } from './chromium.js';

/** @param {string} command */
const attempt = (command) => spawnSync(command, { shell: true, stdio: 'inherit' }).status === 0;

/** @param {string} command */
function run(command) {
  if (attempt(command)) return;
  console.error(`"${command}" failed; its own message is above.`);
  process.exit(1);
}

/** @param {string} path */
const changed = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** @param {string} folder */
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((file) => join(folder, file));

// Installing also builds, through the prepare script.
if (changed('node_modules/.package-lock.json') < changed('package-lock.json')) {
  run(`npm ${existsSync('node_modules') ? 'install' : 'ci'} --include=dev --no-audit --no-fund`);
}

const built = Math.min(changed('dist/cli.js'), changed('build/handler.js'));
const sources = [
  ...filesIn('src'),
  ...filesIn('static'),
  ...readdirSync('.').filter((file) => /\.(js|ts|json)$/.test(file))
];
if (sources.some((file) => changed(file) > built)) run('npm run build');

if (process.argv.includes('--browser') && !(await findChromium())) {
  const debian = process.getuid?.() === 0 && existsSync('/etc/debian_version');
  const installed =
    debian &&
    attempt(
      'apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium fonts-noto-cjk'
    );
  if (!installed || !(await findChromium())) run('npx playwright install chromium');
}
