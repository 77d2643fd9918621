import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Alignment } from '../../src/lib/core/alignment.js';
import { DuizhaoError } from '../../src/lib/core/errors.js';
import { phrase } from '../../src/lib/core/phrase.js';
import { seeded, shuffled } from '../../src/lib/matching/random.js';
import { loadSides } from '../../src/lib/formats/load-sides.js';

/** A case folder holds `source.*` and `target.*`, and may hold known mappings and answers. */
export interface CaseFiles {
  source: string;
  target: string;
  known?: string;
  answers?: string;
}

/** `FOLDER+OTHER` is a case that takes its target from another one. */
export function caseFiles(folders: string): CaseFiles {
  const [folder, other] = existsSync(folders) ? [folders] : folders.split('+');
  const names = existsSync(folder) ? readdirSync(folder) : [];
  const named = (...stems: string[]): string | undefined => {
    const name = names.find((found) => stems.includes(found.split('.')[0]));
    return name && join(folder, name);
  };
  const [source, target] = [named('source'), other ? caseFiles(other).target : named('target')];
  if (!source || !target) {
    throw new DuizhaoError(
      phrase(
        `${folder}: a case folder needs a source file and a target file.`,
        `${folder}：案例文件夹须有 source 和 target 两个文件。`
      )
    );
  }
  return { source, target, known: named('known'), answers: named('answers', 'reference') };
}

/** The two sides with the known mappings. The answers are not read. */
export async function loadKnown({ source, target, known }: CaseFiles): Promise<Alignment> {
  const mappings = known ? [{ path: known }] : [];
  const inputs = { source: { path: source }, target: { path: target }, mappings };
  return (await loadSides(inputs)).alignment;
}

export const settledSources = (alignment: Alignment, seed: number): string[] =>
  shuffled(
    [...alignment.source.concepts.keys()].filter((iri) => !alignment.isOpen('source', iri)),
    seeded(seed)
  );

/** The alignment with the pairs of these terms only. */
export const knowing = (alignment: Alignment, iris: readonly string[]): Alignment =>
  new Alignment(
    alignment.source,
    alignment.target,
    iris.flatMap((iri) => alignment.pairsOf('source', iri))
  );
