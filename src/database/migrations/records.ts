// Which migrations have been applied: by spec-run, or by the tool that they were written for.
import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import type { Session } from '../dialects/dialect.js';
import { MIGRATIONS_TABLE } from '../own-names.js';
import { compareVersions, type Migration, versionOf } from './layouts.js';

/** A record is a migration's name. That of a repeatable one goes on with this, which holds its format, and a digest. */
const DIGEST_MARK = '/v2:';

export class MigrationRecords {
  private constructor(
    private readonly table: string,
    private readonly names: Set<string>,
  ) {}

  static async open(admin: Session): Promise<MigrationRecords> {
    const table = (await admin.dialect.migrationsTable?.(admin)) ?? MIGRATIONS_TABLE;
    const isThere = await admin.dialect.catalog.hasTable(admin, table);
    return new MigrationRecords(
      table,
      new Set(isThere ? (await admin.column(`SELECT name FROM ${table}`)).map(String) : []),
    );
  }

  /** A repeatable one without a digest was recorded by the first release, and counts as it stands. */
  has({ name, kind }: Migration, script: () => string): boolean {
    return this.names.has(name) || (kind === 'repeatable' && this.names.has(withDigest(name, script())));
  }

  hasBare({ name }: Migration): boolean {
    return this.names.has(name);
  }

  async createTable(admin: Session): Promise<void> {
    if (await admin.dialect.catalog.hasTable(admin, this.table)) return;
    await admin.query(`CREATE TABLE ${this.table} (name VARCHAR(190) PRIMARY KEY)`);
  }

  async add(session: Session, { name, kind }: Migration, script: string): Promise<void> {
    const value = session.dialect.placeholder(1);
    for (const old of this.names) {
      if (old.split(DIGEST_MARK)[0] === name)
        await session.query(`DELETE FROM ${this.table} WHERE name = ${value}`, [old]);
    }
    const record = kind === 'repeatable' ? withDigest(name, script) : name;
    await session.query(`INSERT INTO ${this.table} (name) VALUES (${value})`, [record]);
    this.names.add(record);
  }
}

function withDigest(name: string, script: string): string {
  return name + DIGEST_MARK + createHash('sha256').update(script).digest('hex').slice(0, 16);
}

type Row = Record<string, unknown>;

const isTrue = (value: unknown): boolean => Number(value) === 1;

/** Tells of a migration whether its own tool has applied it. Only the table of the tool that it was written for counts. */
export function appliedByTool(admin: Session): (migration: Migration, script: () => string) => Promise<boolean> {
  const tables = new Map<string, Row[]>();
  const rowsOf = async (table: string): Promise<Row[]> => {
    if (!tables.has(table)) {
      const isThere = await admin.dialect.catalog.hasTable(admin, table);
      tables.set(table, isThere ? await admin.records<Row>(`SELECT * FROM ${table} ORDER BY 1`) : []);
    }
    return tables.get(table)!;
  };
  return async ({ name, file, kind, version }, script) => {
    if (version) {
      const history = (await rowsOf('flyway_schema_history')).filter((row) => isTrue(row.success));
      if (kind === 'repeatable')
        return history.some((row) => posix.basename(String(row.script)) === posix.basename(file));
      const gap = (row: Row): number => compareVersions(version, versionOf(String(row.version)));
      const versioned = history.filter((row) => /^\d/.test(String(row.version)));
      return versioned.some((row) => gap(row) === 0 || (gap(row) < 0 && String(row.type).includes('BASELINE')));
    }
    if (kind === 'folder') {
      const stamp = name.split('_')[0]!.replaceAll('-', '');
      return file.endsWith('up.sql')
        ? (await rowsOf('__diesel_schema_migrations')).some((row) => String(row.version) === stamp)
        : (await rowsOf('_prisma_migrations')).some(
            (row) => String(row.migration_name) === name && row.finished_at !== null,
          );
    }
    const [digits] = /^\d+/.exec(name) ?? [];
    if (digits === undefined) return false;
    if (name.endsWith('.up.sql')) {
      const [row = {}] = await rowsOf('schema_migrations');
      return 'dirty' in row && BigInt(digits) <= BigInt(String(row.version)) - BigInt(isTrue(row.dirty));
    }
    const [dbmate, goose] = [await rowsOf('schema_migrations'), await rowsOf('goose_db_version')];
    if (dbmate.some((row) => String(row.version) === digits)) return /^\s*--\s*migrate:up/m.test(script());
    return isTrue(goose.findLast((row) => BigInt(String(row.version_id)) === BigInt(digits))?.is_applied);
  };
}
