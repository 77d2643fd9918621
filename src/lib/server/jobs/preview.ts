import { InputError } from '../../core/errors.js';
import { otherSide, type Side } from '../../core/vocabulary.js';
import { previewFile, previewOutcome, type Preview } from '../../formats/index.js';
import { readSide, readSides, type InputFile } from '../../formats/load-sides.js';
import type { Purpose } from '../../formats/tables/layout.js';
import { sidesFor } from '../workspace/new-file.js';
import { withInherited } from '../workspace/upgrade.js';
import { withWorkspace, type Workspace } from '../workspace/workspace.js';

export interface PreviewRequest {
  file: InputFile;
  purpose: Purpose;
  /** Read all of the file, and tell what comes of it. */
  outcome?: boolean;
  /** The side that a vocabulary is for. */
  side?: Side;
  /** The files of a workspace that is yet to be made. */
  source?: InputFile;
  target?: InputFile;
}

// What is wrong with another file is shown beside that one.
function unlessRefused(error: unknown): undefined {
  if (!(error instanceof InputError)) throw error;
}

/** `workspace` is the path of the one that the file is for, or empty. */
export async function preview(request: PreviewRequest, workspace: string): Promise<Preview> {
  const { file, purpose, side = 'source', source, target } = request;
  const options = { ...file, purpose };
  if (!request.outcome) return previewFile(file.path, options);
  if (workspace) {
    const inside = (opened: Workspace): Promise<Preview> =>
      previewOutcome(
        file.path,
        purpose === 'mappings'
          ? options
          : { ...opened.read((state) => withInherited(state, side, file)), purpose },
        {
          sides: async () => opened.read(sidesFor),
          other: async () => opened.read((state) => state.loadVocabulary(otherSide(side)))
        }
      );
    return withWorkspace(workspace, inside, { verify: false });
  }
  const otherFile = request[otherSide(side)];
  return previewOutcome(file.path, options, {
    other: async () =>
      otherFile && (await readSide(otherSide(side), otherFile).catch(unlessRefused))?.vocabulary,
    async sides() {
      const read = source && target && (await readSides({ source, target }).catch(unlessRefused));
      return read && { source: read.source.vocabulary, target: read.target.vocabulary };
    }
  });
}
