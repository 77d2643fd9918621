/**
 * Whether a version of Node fits a range such as `^20.19 || ^24.0`. No package is installed yet when
 * this is asked, so it reads only that form.
 * @param {string} version
 * @param {string} range
 */
export function fits(version, range) {
  const [major, minor] = version.split('.').map(Number);
  return [...range.matchAll(/\^(\d+)\.(\d+)/g)].some(
    ([, line, least]) => major === Number(line) && minor >= Number(least)
  );
}
