import { NotationIndex } from '../core/notation.js';
import type { Direction } from '../core/pair.js';
import {
  directionByMembership,
  endsOfStatement,
  inPair,
  membershipOf,
  type Membership
} from '../core/pairing.js';
import type { Relation } from '../core/relations.js';
import { NO_MATCH, type Slots, type Statement } from '../core/statement.js';
import { isBlank } from '../core/term.js';
import { bySide, otherSide, SIDES, type Side } from '../core/vocabulary.js';
import { classFor } from '../formats/mappings/resolver.js';
import { numberProperty, numbersOf } from '../formats/mappings/term-numbers.js';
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
  /** What those numbers mean, when it is not closeMatch. */
  numberRelation?: Relation;
  /** What a mapping file says of its set. */
  set?: Slots;
  /** The editions that its IRIs are first looked for in. */
  editions: EditionIds;
  /** Editions that had been undone when it came, newest first. Exports still name their concepts. */
  undone?: Record<Side, number[]>;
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

export type FileContext = Pick<StatementFile, 'editions' | 'undone'>;

export interface Found extends PairId {
  direction: Direction;
  /** The editions that have the two IRIs. */
  since: EditionIds;
}

// subject, relation, object and file
const BARE = 4;

/** Works out, from the editions in use and those before them, which pairs statements belong to. */
export class StatementPlacer {
  private readonly memberships = new Map<number, Membership>();
  private readonly orders = new Map<string, Edition[]>();
  private readonly iris = new Map<number, Map<number, string>>();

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
      const find = this.pairFinder({ editions, undone: file.undone });
      // Statements that say no more than their relation are one object, which spares much work later.
      const bare = new Map<string, HeldStatement>();
      for (const one of statements) {
        const found = !one.elsewhere && find(one.subject, one.object);
        if (!found) {
          placed.outside.push(file.side ? one : this.renewed(one, { editions }));
          continue;
        }
        const { source, target, direction, since } = found;
        const shape =
          Object.keys(one).length === BARE &&
          one.file === file.name &&
          `${direction} ${one.relation} ${since.source} ${since.target}`;
        const statement = (shape && bare.get(shape)) || {
          ...inPair(one, direction),
          fileId: file.id,
          since,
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

  /** Finds the pair of a mapping in such a file; none when it is not between the two sides. */
  pairFinder(file: FileContext): (subject: string, object: string) => Found | undefined {
    const searched = bySide((side) => this.searchOrder(side, file));
    const directionOf = directionByMembership(
      bySide((side) => {
        const all = searched[side].map((one) => this.membership(one));
        return {
          namespaces: new Set(all.flatMap(({ namespaces }) => [...namespaces])),
          // The name of a blank node means something in its own file only.
          describes: (iri) =>
            isBlank(iri) ? all[0].describes(iri) : all.some((one) => one.describes(iri))
        };
      })
    );
    return (subject, object) => {
      const direction = directionOf(subject, object);
      if (!direction) return undefined;
      const ends = endsOfStatement({ subject, object }, direction);
      const [source, from] = this.find('source', ends.source, searched.source);
      const [target, to] = this.find('target', ends.target, searched.target);
      return { source, target, direction, since: { source: from, target: to } };
    };
  }

  /** A mapping to a third vocabulary follows its concept to the IRI that it has now. */
  renewed(statement: Statement, file: FileContext): Statement {
    const renew = (iri: string): string => {
      for (const side of SIDES) {
        const edition = this.searchOrder(side, file).find(({ ids }) => ids.has(iri));
        const id = edition?.ids.get(iri);
        if (id === undefined) continue;
        const now = this.editions.load(this.inUse[side]);
        return this.irisIn(now).get(id) ?? (now.ids.has(iri) ? `${iri}-old` : iri);
      }
      return iri;
    };
    return { ...statement, subject: renew(statement.subject), object: renew(statement.object) };
  }

  /** The file's own edition, then later ones, then earlier ones, then undone ones. */
  private searchOrder(side: Side, { editions, undone }: FileContext): Edition[] {
    const key = `${side} ${editions[side]} ${undone?.[side]}`;
    const known = this.orders.get(key);
    if (known) return known;
    const [first, line] = [editions[side], this.editions.lineOf(this.inUse[side])];
    const [later, earlier] = [line.filter((id) => id > first), line.filter((id) => id < first)];
    const ids = new Set([first, ...later, ...earlier.reverse(), ...(undone?.[side] ?? [])]);
    const order = [...ids].map((id) => this.editions.load(id));
    this.orders.set(key, order);
    return order;
  }

  private find(side: Side, iri: string, searched: Edition[]): [id: number, edition: number] {
    if (iri === NO_MATCH) return [NO_MATCH_ID[side], searched[0].id];
    for (const edition of searched) {
      const id = edition.ids.get(iri);
      if (id !== undefined) return [id, edition.id];
    }
    return this.formerHolder(iri, searched) ?? [this.identify(side, iri), searched[0].id];
  }

  /** An export adds `-old` to the IRI of a concept that is gone, once for each that had it since. */
  private formerHolder(
    iri: string,
    [own, ...others]: Edition[]
  ): [id: number, edition: number] | undefined {
    const bare = iri.replace(/(-old)+$/, '');
    if (bare === iri) return undefined;
    const [present, passed] = [this.irisIn(own), new Set<number>()];
    const holders = others.flatMap((edition): [number, number][] => {
      const id = edition.ids.get(bare);
      return id !== undefined && !present.has(id) && passed.size < passed.add(id).size
        ? [[id, edition.id]]
        : [];
    });
    return holders[(iri.length - bare.length) / '-old'.length - Number(own.ids.has(bare))];
  }

  private irisIn({ id, ids }: Edition): Map<number, string> {
    const known =
      this.iris.get(id) ?? new Map(Array.from(ids, ([iri, identity]) => [identity, iri]));
    this.iris.set(id, known);
    return known;
  }

  private membership({ id, vocabulary }: Edition): Membership {
    const known = this.memberships.get(id) ?? membershipOf(vocabulary);
    this.memberships.set(id, known);
    return known;
  }

  /**
   * closeMatch, by OntoThesaurus table 3; by the edition whose class it is. A number keeps the class
   * that it had when it was loaded, unless that was only a stand-in and another edition has its own.
   */
  private classNumbers(file: StatementFile, side: Side): Map<number, Statement[]> {
    const other = otherSide(side);
    const tried = this.searchOrder(other, { editions: file.editions }).map(({ id }) => id);
    const indexes = tried.map((id) => new NotationIndex(this.editions.load(id).vocabulary));
    const statements = new Map(tried.map((id): [number, Statement[]] => [id, []]));
    const terms = this.editions.load(file.editions[side]).vocabulary;
    const property = numberProperty(terms, this.editions.load(tried[0]).vocabulary);
    for (const term of terms.concepts.values()) {
      for (const [number, relation] of numbersOf(term, property, file.numberRelation)) {
        const found = indexes.map((index) => classFor(index, number));
        const best =
          found.find((one) => one && !one.built) ??
          found.find((one, i) => one && tried[i] >= tried[0]);
        if (!best) continue;
        const { iri: object, givenNumber } = best;
        const statement: Statement = {
          subject: term.iri,
          relation,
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
