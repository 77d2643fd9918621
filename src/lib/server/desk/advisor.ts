import type { Alignment } from '../../core/alignment.js';
import type { Language } from '../../core/phrase.js';
import type { Proposal } from '../../core/proposal.js';
import { otherSide, type Side } from '../../core/vocabulary.js';
import { Matcher } from '../../matching/index.js';
import { readSetting } from '../store/settings.js';
import { Workspace } from '../workspace/workspace.js';
import { Cards, type PlacedCard } from './cards.js';

export interface Candidate extends Proposal {
  /** The concept at the other end. */
  card: PlacedCard;
  revision: number;
}

/** Proposals for one concept at a time, which reflect every decision made so far. */
export class Advisor {
  private readonly workspace: Workspace;
  private built?: { alignment: Alignment; matcher: Matcher };
  private learned?: string;

  constructor(path: string) {
    this.workspace = new Workspace(path, { verify: false });
    this.workspace.onChange = ({ pairs }) => {
      if (this.built?.alignment === this.workspace.alignment) this.built.matcher.update(pairs);
    };
  }

  refresh(): void {
    const { workspace } = this;
    workspace.catchUp();
    if (this.built?.alignment !== workspace.alignment) this.built = this.learned = undefined;
    const { matcher } = this;
    const learned = readSetting(workspace.database, 'proposalRun')?.date;
    const model = learned === this.learned ? undefined : readSetting(workspace.database, 'model');
    if (model) matcher.useModel(model);
    this.learned = learned;
  }

  close(): void {
    this.workspace.close();
  }

  candidates(side: Side, iri: string, top: number, language: Language): Candidate[] {
    if (!this.workspace.alignment.concept(side, iri)) return [];
    return this.show(this.matcher.propose(iri, { side, top }), otherSide(side), language);
  }

  /** Classes for a term that is in no vocabulary. */
  candidatesForText(text: string, top: number, language: Language): Candidate[] {
    return this.show(this.matcher.proposeForText(text, { top }), 'target', language);
  }

  private get matcher(): Matcher {
    const { alignment } = this.workspace;
    return (this.built ??= { alignment, matcher: new Matcher(alignment) }).matcher;
  }

  private show(proposals: Proposal[], side: Side, language: Language): Candidate[] {
    const cards = new Cards(this.workspace, language);
    return proposals.map((proposal) => ({
      ...proposal,
      card: cards.placed(side, proposal[side]),
      revision: cards.revision(proposal.source, proposal.target)
    }));
  }
}
