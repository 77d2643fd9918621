import type { Concept } from '../../../core/concept.js';
import type { Outlier } from '../../../core/proposal.js';
import type { Statement } from '../../../core/statement.js';
import { bySide, SIDES, type Side } from '../../../core/vocabulary.js';
import type { Action } from '../../../decisions/history.js';
import {
  BY_PAIR,
  keyOf,
  RecordChanges,
  type EditionIds,
  type PairId,
  type RecordKind
} from '../../../decisions/records.js';
import { restore, revert, standingChanges } from '../../../decisions/undo.js';
import { waivedAs, waiverKey } from '../../../decisions/waivers.js';
import { parseFindingId, type Waiver } from '../../../reconcile/index.js';
import { EditionStore } from '../editions.js';
import { FileStore } from '../files.js';
import { HistoryStore } from '../history.js';
import { unpack } from '../packing.js';
import { readSetting } from '../settings.js';
import type { Sql } from '../sql.js';
import { OldNames, type OldPair } from './names.js';
import { convertDecision, newStatements, type OldPairChange } from './pairs.js';

interface OldChange {
  kind: string;
  key: string;
  value: string | null;
  before: string | null;
}

const OLD_CHANGES = `SELECT change.*, earlier.value AS before FROM change
  LEFT JOIN change AS earlier ON earlier.id = change.previous WHERE change.action = ? ORDER BY change.id`;

function oldPair(key: string, value: string | null | undefined): OldPair | undefined {
  const [source, target] = key.split('\n');
  return value ? { ...(JSON.parse(value) as OldPair), source, target } : undefined;
}

const decisionKey = ({ source, target, origin }: OldPair): string =>
  `${source}\n${target}\n${origin?.date}`;

/** Replays the history of format 1, and writes for each action the files and records that it meant. */
class Conversion {
  private readonly history: HistoryStore;
  private readonly editions: EditionStore;
  private readonly files: FileStore;
  /** The last value of each old pair record. */
  private readonly pairs = new Map<string, string | null>();
  /** By pair: the last action that brought statements, if that was undone later. */
  private readonly statedByUndone = new Map<string, Action>();
  /** An undone upgrade left later decisions under IRIs that then named other concepts. */
  private readonly decidedFor = new Map<string, { id: PairId; editions: EditionIds }>();
  /** The files that an upgrade of format 1 let go: a side's mappings to a third vocabulary. */
  private readonly outsideFiles = new Set<number>();

  constructor(private readonly sql: Sql) {
    this.history = new HistoryStore(sql);
    this.editions = new EditionStore(sql);
    this.files = new FileStore(sql);
  }

  run(): void {
    const { history } = this;
    for (const action of history.actions().reverse()) {
      const rows = this.sql.rows<OldChange>(OLD_CHANGES, action.id);
      const [earlier, draft] = [this.inUse(), new RecordChanges()];
      const later = { ...earlier };
      for (const { key, value } of rows.filter(({ kind }) => kind === 'edition')) {
        const side = key as Side;
        later[side] = Number(value);
        if (action.undoes) continue;
        this.editions.identifyConcepts(later[side], side, earlier[side] || undefined);
        draft.set('edition', side, later[side]);
      }
      const byFile =
        !action.undoes &&
        (draft.changes.length > 0 || (action.kind === 'bulk' && !action.automatic));
      const names = new OldNames(this.editions, later, byFile);
      const pairs = this.pairChanges(action, rows, new OldNames(this.editions, earlier), names);
      if (action.kind === 'undo') revert(history, draft, action.undoes ?? 0, action.id);
      else if (action.undoes) this.convertRedo(draft, action.undoes, pairs);
      else {
        if (byFile) this.convertFiles(draft, action, rows, pairs, later);
        else {
          for (const change of pairs) {
            // A file had brought the pair back, and a cure in bulk took it for granted.
            const removed = history.record('decision', keyOf(change.id))?.type === 'remove';
            if (!(removed && change.before && action.automatic))
              convertDecision(draft, change, action, names);
          }
          for (const row of rows) this.convertRecord(draft, row, names);
        }
        for (const change of pairs) this.keepStanding(draft, action, change, byFile, later);
      }
      history.writeChanges(action.id, draft.changes);
      if (action.kind === 'import') continue;
      for (const { id, before, after } of pairs)
        history.writePairChange({ ...id, action: action.id, before, after });
    }
    if (history.lastAction() > 0) this.convertProposals();
  }

  /** A redo left out a pair that anything had touched since the undo, even a note. */
  private convertRedo(draft: RecordChanges, undoing: number, pairs: OldPairChange[]): void {
    const all = new RecordChanges();
    restore(this.history, all, undoing);
    const redone = new Set(pairs.flatMap(({ id }) => [keyOf(id), String(id.source)]));
    for (const change of all.changes) {
      const ofPair = BY_PAIR.includes(change.kind) || change.kind === 'main';
      if (!ofPair || redone.has(change.key)) draft.write(change);
    }
  }

  private inUse(): EditionIds {
    return bySide((side) => this.history.record('edition', side) ?? 0);
  }

  /** A pair that moved to new IRIs was one record removed and another made. */
  private pairChanges(
    { kind }: Action,
    rows: OldChange[],
    earlier: OldNames,
    later: OldNames
  ): OldPairChange[] {
    const changes = new Map<string, OldPairChange>();
    const note = (
      when: 'before' | 'after',
      pair: OldPair | undefined,
      names: OldNames,
      follows = true
    ): void => {
      if (!pair) return;
      const made = this.decidedFor.get(decisionKey(pair));
      const stranded =
        follows &&
        made &&
        SIDES.some(
          (side) => !this.editions.lineOf(names.inUse[side]).includes(made.editions[side])
        );
      const id = stranded ? made.id : names.pairId(pair);
      if (
        pair.decided &&
        kind !== 'upgrade' &&
        !stranded &&
        when === 'after' &&
        (!made || !follows)
      )
        this.decidedFor.set(decisionKey(pair), { id, editions: names.inUse });
      changes.set(keyOf(id), { ...changes.get(keyOf(id)), id, [when]: pair });
    };
    for (const { key, before, value } of rows.filter((row) => row.kind === 'pair')) {
      this.pairs.set(key, value);
      note('before', oldPair(key, before), earlier);
      // A review was given to what the reviewer saw.
      note('after', oldPair(key, value), later, kind !== 'review');
    }
    return [...changes.values()];
  }

  /**
   * Format 1 kept the statements of a replaced edition and not which of them the new one repeated.
   * They stay, and go with the next upgrade of their side.
   */
  private convertFiles(
    draft: RecordChanges,
    action: Action,
    rows: OldChange[],
    pairs: OldPairChange[],
    editions: EditionIds
  ): void {
    const replaced = SIDES.filter((side) => draft.has('edition', side));
    const imported = readSetting(this.sql, 'summaries') ?? [];
    const sideOf = ({ file }: Statement, from: Side): Side | undefined =>
      action.kind === 'import'
        ? [from, ...SIDES].find((side) => imported[SIDES.indexOf(side)]?.file === file)
        : replaced[0];
    const lists = new Map<string, { side?: Side; outside: boolean; statements: Statement[] }>();
    const add = (statement: Statement, side: Side | undefined, outside = false): void => {
      const list = lists.get(`${side} ${outside}`) ?? { side, outside, statements: [] };
      lists.set(`${side} ${outside}`, list);
      list.statements.push(statement);
    };
    for (const change of pairs) {
      const statements = newStatements(change);
      for (const one of statements)
        add(one, sideOf(one, one.subject === change.after?.source ? 'source' : 'target'));
      if (statements.length > 0 && action.undoneBy)
        this.statedByUndone.set(keyOf(change.id), action);
    }
    for (const { value } of rows.filter((row) => row.kind === 'outside' && row.value)) {
      const { statedIn, ...statement } = JSON.parse(value ?? '') as Statement & { statedIn?: Side };
      add(statement, statedIn, true);
    }
    for (const { id, side } of this.files.standing()) {
      if (side && replaced.includes(side) && this.outsideFiles.has(id))
        draft.set('file', id, undefined);
    }
    for (const { side, outside, statements } of lists.values()) {
      const id = this.files.add({ name: statements[0].file ?? '', side, editions, statements });
      if (outside) this.outsideFiles.add(id);
      draft.set('file', id, true);
    }
  }

  /**
   * In format 1 any later change to a pair kept all of it through an undo. Where that undo is to
   * come, this action writes again what would be lost. A review or a mark does so in any case.
   */
  private keepStanding(
    draft: RecordChanges,
    action: Action,
    { id, before, after }: OldPairChange,
    byFile: boolean,
    editions: EditionIds
  ): void {
    if (!after || !before) return;
    const { history } = this;
    const key = keyOf(id);
    const rests = !byFile && (action.kind === 'review' || (after.main && !before.main));
    const records: [RecordKind, string][] = [
      ['decision', key],
      ['note', key],
      ['review', key],
      ...SIDES.map((side): [RecordKind, string] => ['compound', String(id[side])])
    ];
    if (after.main) records.push(['main', String(id.source)]);
    for (const [kind, name] of records.filter((record) => !draft.has(...record))) {
      const last = history.lastChange(kind, name);
      const writer = last && history.action(standingChanges(history, action.id)(last)?.action ?? 0);
      const needed = writer?.undoneBy || (kind === 'decision' && rests);
      if (needed) draft.write({ kind, key: name, value: last?.value ?? null });
    }
    const stater = this.statedByUndone.get(key);
    if (!stater || stater === action || (stater.undoneBy ?? 0) < action.id || after.decided) return;
    const statements = newStatements({
      id,
      after: { ...after, note: undefined, main: undefined, review: undefined }
    });
    draft.set(
      'file',
      this.files.add({ name: statements[0].file ?? '', editions, statements }),
      true
    );
  }

  private convertRecord(
    draft: RecordChanges,
    { kind, key, value }: OldChange,
    names: OldNames
  ): void {
    const parsed = <Value>() => (value === null ? undefined : (JSON.parse(value) as Value));
    if (kind === 'assignment') draft.set(kind, names.idOf('target', key), parsed<string>());
    if (kind === 'waiver') {
      const finding = parseFindingId(key);
      const old = parsed<Waiver & { pair?: string }>();
      const was = old?.pair ? oldPair(old.pair, this.pairs.get(old.pair)) : undefined;
      const of = waivedAs(
        finding.code,
        was && { ...was, outdated: was.outdated && [was.outdated] }
      );
      const id = was && names.pairId(was);
      const named = waiverKey(finding, (side, iri) =>
        finding.pair ? (id?.[side] ?? names.idOf(side, iri)) : names.find(side, iri)
      );
      draft.set(kind, named, old && { reason: old.reason, author: old.author, date: old.date, of });
    }
    const made = kind === 'compound' && parsed<{ side: Side; concept: Concept }>();
    if (made) {
      const {
        side,
        concept: { iri, labels, parts = [] }
      } = made;
      const id = names.idOf(side, iri);
      const compound = {
        side,
        iri,
        label: labels[0],
        parts: parts.map((part) => names.idOf(side, part)),
        edition: names.inUse[side]
      };
      draft.set('compound', id, this.history.record('compound', id) ?? compound);
    }
    const link = kind === 'succession' && parsed<{ side: Side; successor: string; old: string }>();
    if (link) {
      const successor = names.idOf(link.side, link.successor);
      draft.set('succession', `${successor} ${link.old}`, {
        ...link,
        successor,
        edition: names.inUse[link.side]
      });
    }
  }

  private convertProposals(): void {
    const { sql } = this;
    const ids = bySide((side) => this.editions.load(this.inUse()[side]).ids);
    const stored = <Item>(name: string): Item[] => {
      const data = sql.value<Buffer>('SELECT value FROM setting WHERE name = ?', name);
      return data ? unpack(data) : [];
    };
    // A row that names a concept which the editions in use lack is ignored.
    for (const [rank, [source, target, ...rest]] of stored<[string, string, string, number]>(
      'proposals'
    ).entries()) {
      if (!ids.source.has(source)) continue;
      sql.run(
        'INSERT OR IGNORE INTO proposal VALUES (?, ?, ?, ?, ?)',
        ids.source.get(source),
        rank,
        ids.target.get(target),
        rest
      );
    }
    for (const { source, target, likelier, confidence } of stored<Required<Outlier>>('outliers')) {
      sql.run(
        'INSERT OR IGNORE INTO outlier VALUES (?, ?, ?, ?, 0.005)',
        ids.source.get(source),
        ids.target.get(target),
        ids.target.get(likelier),
        confidence
      );
    }
  }
}

export const convertFormat1 = (sql: Sql): void => new Conversion(sql).run();
