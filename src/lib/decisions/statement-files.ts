import { NotationIndex } from '../core/notation.js';
import type { Direction } from '../core/pair.js';
import {
  directionByMembership,
  endsOfStatement,
  inPair,
  membershipOf,
  type Membership
} from '../core/pairing.js';
import { NO_MATCH, type Statement } from '../core/statement.js';
import { isBlank } from '../core/term.js';
import { bySide, otherSide, SIDES, type Side } from '../core/vocabulary.js';
import { classFor } from '../formats/mappings/resolver.js';
import { splitClassNumbers } from '../formats/tables/cells.js';
import type { Edition } from './identities.js';
import type { HeldStatement } from './overlay.js';
import { NO_MATCH_ID, type EditionIds, type PairId } from './records.js';

/** The mappings that one file states, with the IRIs that it gave. Workspaces store this shape. */
export interface StatementFile {
  id: number;
  name: string;
  /** Given for an edition's own statements, which go when that side is replaced. */
  side?: Side;
  /** Whether the edition's class numbers count as mappings too. */
  numbers?: true;
  /** The editions that its IRIs are first looked for in. */
  editions: EditionIds;
  statements: readonly Statement[];
}

export interface Editions {
  load(edition: number): Edition;
  /** The editions that led to this one, oldest first, and itself. */
  lineOf(edition: number): number[];
}

export interface Placed {
  paired: (PairId & { statement: HeldStatement })[];
  /** Mappings to a third vocabulary or inside one side. */
  outside: Statement[];
}

// subject, relation, object and file
const BARE = 4;

/** Works out, from the editions in use and those before them, which pairs statements belong to. */
export class StatementPlacer {
  private readonly memberships = new Map<number, Membership>();
  private readonly iris: Partial<Record<Side, Map<number, string>>> = {};

  /** `identify` gives the identity of an IRI that no edition describes. */
  constructor(
    private readonly editions: Editions,
    private readonly inUse: EditionIds,
    private readonly identify: (side: Side, iri: string) => number
  ) {}

  place(file: StatementFile): Placed {
    const placed: Placed = { paired: [], outside: [] };
    const add = (
      statements: readonly Statement[],
      editions: EditionIds,
      more?: { numbered: true }
    ) => {
      const directionOf = this.directionFinder(editions);
      const searched = bySide((side) => this.searchOrder(side, editions[side]));
      // Statements that say no more than their relation are one object, which spares much work later.
      const bare = new Map<string, HeldStatement>();
      for (const one of statements) {
        const direction = directionOf(one.subject, one.object);
        if (!direction) {
          placed.outside.push(file.side ? one : this.renewed(one, editions));
          continue;
        }
        const ends = endsOfStatement(one, direction);
        const [source, from] = this.find('source', ends.source, searched.source);
        const [target, to] = this.find('target', ends.target, searched.target);
        const shape =
          Object.keys(one).length === BARE &&
          one.file === file.name &&
          `${direction} ${one.relation} ${from} ${to}`;
        const statement = (shape && bare.get(shape)) || {
          ...inPair(one, direction),
          fileId: file.id,
          since: { source: from, target: to },
          ...more
        };
        if (shape) bare.set(shape, statement);
        placed.paired.push({ source, target, statement });
      }
    };
    add(file.statements, file.editions);
    if (file.side && file.numbers) {
      const other = otherSide(file.side);
      for (const [edition, statements] of this.classNumbers(file, file.side)) {
        add(statements, { ...file.editions, [other]: edition }, { numbered: true });
      }
    }
    return placed;
  }

  directionFinder(
    editions: EditionIds
  ): (subject: string, object: string) => Direction | undefined {
    return directionByMembership(
      bySide((side) => {
        const all = this.searchOrder(side, editions[side]).map((one) => this.membership(one));
        return {
          namespaces: new Set(all.flatMap(({ namespaces }) => [...namespaces])),
          // The name of a blank node means something in its own file only.
          describes: (iri) =>
            isBlank(iri) ? all[0].describes(iri) : all.some((one) => one.describes(iri))
        };
      })
    );
  }

  /**
   * The editions that a file was written for. They are those in use, unless IRIs have shifted from
   * concept to concept and most of the file's pairs are known ones only when it is read by an earlier edition.
   */
  editionsMeant(file: StatementFile, isKnown: (id: PairId) => boolean): EditionIds {
    const placer = new StatementPlacer(this.editions, this.inUse, () => 0);
    const fit = (editions: EditionIds): number =>
      placer.place({ ...file, numbers: undefined, editions }).paired.filter(isKnown).length;
    let meant = this.inUse;
    for (const side of SIDES.filter((one) => one !== file.side)) {
      for (const edition of this.editions.lineOf(this.inUse[side]).reverse().slice(1)) {
        const earlier = { ...meant, [side]: edition };
        if (fit(earlier) > Math.max(fit(meant), file.statements.length / 2)) meant = earlier;
      }
    }
    return meant;
  }

  /** The file's own edition, then later ones, then earlier ones. */
  private searchOrder(side: Side, first: number): Edition[] {
    const line = this.editions.lineOf(this.inUse[side]);
    const order = [
      first,
      ...line.filter((id) => id > first),
      ...line.filter((id) => id < first).reverse()
    ];
    return order.map((id) => this.editions.load(id));
  }

  private find(side: Side, iri: string, searched: Edition[]): [id: number, edition: number] {
    if (iri === NO_MATCH) return [NO_MATCH_ID[side], searched[0].id];
    for (const edition of searched) {
      const id = edition.ids.get(iri);
      if (id !== undefined) return [id, edition.id];
    }
    return [this.identify(side, iri), searched[0].id];
  }

  private membership({ id, vocabulary }: Edition): Membership {
    const known = this.memberships.get(id) ?? membershipOf(vocabulary);
    this.memberships.set(id, known);
    return known;
  }

  /** A mapping to a third vocabulary follows its concept to the IRI that it has now. */
  private renewed(statement: Statement, editions: EditionIds): Statement {
    const renew = (iri: string): string => {
      for (const side of SIDES.filter((one) => editions[one] !== this.inUse[one])) {
        const id = this.editions.load(editions[side]).ids.get(iri);
        if (id === undefined) continue;
        const { ids } = this.editions.load(this.inUse[side]);
        this.iris[side] ??= new Map(Array.from(ids, ([now, identity]) => [identity, now]));
        return this.iris[side].get(id) ?? (ids.has(iri) ? `${iri}-old` : iri);
      }
      return iri;
    };
    return { ...statement, subject: renew(statement.subject), object: renew(statement.object) };
  }

  /**
   * closeMatch, by OntoThesaurus table 3; by the edition whose class it is. A number keeps the class
   * that it had when it was loaded, unless that was only a stand-in and a later edition has its own.
   */
  private classNumbers(file: StatementFile, side: Side): Map<number, Statement[]> {
    const other = otherSide(side);
    const tried = [
      file.editions[other],
      ...this.editions.lineOf(this.inUse[other]).filter((id) => id > file.editions[other])
    ];
    const indexes = tried.map((id) => new NotationIndex(this.editions.load(id).vocabulary));
    const statements = new Map(tried.map((id): [number, Statement[]] => [id, []]));
    for (const term of this.editions.load(file.editions[side]).vocabulary.concepts.values()) {
      for (const number of term.classNumbers?.flatMap(splitClassNumbers) ?? []) {
        const found = indexes.map((index) => classFor(index, number));
        const best = found.find((one) => one && !one.built) ?? found.find(Boolean);
        if (!best) continue;
        const { iri: object, givenNumber } = best;
        const statement: Statement = {
          subject: term.iri,
          relation: 'closeMatch',
          object,
          file: file.name
        };
        statements
          .get(tried[found.indexOf(best)])
          ?.push({ ...statement, ...(givenNumber && { givenNumber }) });
      }
    }
    return statements;
  }
}
