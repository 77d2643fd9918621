import type { Statement } from '../../core/statement.js';
import type { StatementFile } from '../../decisions/statement-files.js';
import { readList, writeList } from './packing.js';
import type { Sql } from './sql.js';

type About = Omit<StatementFile, 'statements'>;

/** The statements of every file that was ever loaded, as they were read. */
export class FileStore {
  private readonly added = new Map<number, StatementFile>();

  constructor(private readonly sql: Sql) {}

  /** The file counts once an action sets its `file` record. */
  add(file: Omit<StatementFile, 'id'>): number {
    const { statements, ...about } = this.distinctlyNamed(file);
    const id = this.sql.run('INSERT INTO file (about) VALUES (?)', JSON.stringify(about));
    writeList(this.sql, ['file', id, 'statements'], statements);
    this.added.set(id, { ...about, id, statements });
    return id;
  }

  load(id: number): StatementFile {
    return (
      this.added.get(id) ?? {
        ...this.about(id),
        statements: readList<Statement>(this.sql, ['file', id, 'statements'])
      }
    );
  }

  /** As `load`, for the last time: it is no longer kept in memory. */
  take(id: number): StatementFile {
    const file = this.load(id);
    this.added.delete(id);
    return file;
  }

  /** The files that count, oldest first. */
  standing(): About[] {
    const select =
      "SELECT key + 0 AS id FROM record WHERE kind = 'file' AND value IS NOT NULL ORDER BY id";
    return this.sql.values<number>(select).map((id) => this.about(id));
  }

  /** A record knows its file by name, so files that say different things of their sets cannot share one. */
  private distinctlyNamed(file: Omit<StatementFile, 'id'>): Omit<StatementFile, 'id'> {
    if (file.side) return file;
    const taken = new Set(
      this.sql
        .values<number>('SELECT id FROM file')
        .map((id) => this.about(id))
        .filter(({ set }) => JSON.stringify(set) !== JSON.stringify(file.set))
        .map(({ name }) => name)
    );
    let { name } = file;
    for (let count = 2; taken.has(name); count++) name = `${file.name} (${count})`;
    if (name === file.name) return file;
    return { ...file, name, statements: file.statements.map((one) => ({ ...one, file: name })) };
  }

  private about(id: number): About {
    return { ...(this.sql.json('SELECT about FROM file WHERE id = ?', id) as About), id };
  }
}
