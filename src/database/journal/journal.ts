import type { Session, Rollback } from '../dialects/dialect.js';
import { type Layer, layerObject } from '../own-names.js';
import type { TableInfo } from '../schema.js';
import { resetCounters } from './counters.js';
import type { Counters, Manifest, Watched } from './format.js';
import { deleteManifest, saveManifest } from './manifest.js';
import { TableSql, touchedTables } from './table-sql.js';

export interface JournalPlan {
  layer: Layer;
  /** Quoted names. */
  ignored: string[];
  /** Where only these tables will be written to, and their triggers reach no others, no others are copied. */
  only?: string[];
}

/** A state to go back to: what each table's touched rows were then. */
export interface JournalSnapshot {
  sourceOf(table: Watched): string;
  counters: Counters;
}

/** A copy of the baseline, and a log of the keys that anyone has touched since. Both live in the database. */
export class Journal {
  /** The tables that have been put back at some time. */
  private readonly rewritten = new Set<string>();
  private readonly rollback: Rollback;

  constructor(
    readonly session: Session,
    readonly manifest: Manifest,
    /** Those of the manifest's tables that can still be put back. */
    public tables = manifest.tables,
  ) {
    this.rollback = session.dialect.rollback;
  }

  static async install(session: Session, plan: JournalPlan): Promise<Journal> {
    const { rollback, catalog } = session.dialect;
    const { layer, ignored } = plan;
    const tables = await watchedTables(session, plan);
    const started = new Date().toISOString();
    const manifest: Manifest = {
      layer,
      state: 'installing',
      started,
      tables,
      ignored,
      counters: {},
      schema: {},
      triggers: [],
    };
    const journal = new Journal(session, manifest);
    await rollback.atomically(session, async () => {
      if (!(await rollback.hasManifests(session))) await rollback.createManifests(session);
      await journal.save();
      for (const table of tables) await rollback.createLog(session, table);
      // With the triggers first, a write in the meantime is in the copy or in the log, or harmlessly in both.
      await rollback.attach(session, manifest, () => journal.save());
      for (const table of tables) await rollback.copyBaseline(session, table);
      manifest.counters = await catalog.counters(session, ignored);
      manifest.schema = await catalog.describe(session);
      await journal.save('armed');
    });
    return journal;
  }

  get baseline(): JournalSnapshot {
    return { sourceOf: (table) => this.sqlOf(table).before, counters: this.manifest.counters };
  }

  sqlOf(table: Watched): TableSql {
    return new TableSql(this.session.dialect, table);
  }

  /** The tables with something in their log, once the changes that fire no trigger have been added. */
  async touched(): Promise<Watched[]> {
    if (this.manifest.state === 'armed') {
      await this.fullDiff(this.tables.filter((table) => table.compared));
      await this.session.retryingDeadlocks(async () => this.rollback.collect?.(this.session, this.tables));
    }
    return touchedTables(this.session, this.tables);
  }

  /** Journals whatever differs from the baseline, at the cost of reading everything. */
  async fullDiff(tables = this.tables): Promise<void> {
    for (const table of tables)
      await this.session.retryingDeadlocks(() => this.session.query(this.sqlOf(table).fullDiff));
  }

  /** Goes back to the baseline and empties the log. */
  restore(): Promise<void> {
    return this.goBack(this.baseline, true);
  }

  /** Unless it is to `forget`, the log is kept, since other moments may be gone back to later. */
  async goBack({ sourceOf, counters }: JournalSnapshot, forget = false): Promise<void> {
    const touched = await this.touched();
    for (const { sql } of touched) this.rewritten.add(sql);
    if (touched.length > 0) await this.rollback.putBack(this.session, this.tables, sourceOf, forget);
    await resetCounters(this.session, counters, this.manifest.ignored, { onlyIfStill: this.manifest.sealedCounters });
  }

  /** Stops recording, but keeps what is needed to undo what has been recorded. */
  async pause(): Promise<void> {
    await this.touched();
    this.manifest.sealedCounters = await this.session.dialect.catalog.counters(this.session, this.manifest.ignored);
    await this.rollback.atomically(this.session, async () => {
      await this.save('sealed');
      await this.detach();
    });
  }

  /** Before a paused journal is undone: the application's triggers must stand aside again. */
  async reattach(): Promise<void> {
    await this.rollback.atomically(this.session, async () => {
      await this.detach();
      const manifest = Object.assign(this.manifest, { tables: this.tables });
      await this.rollback.attach(this.session, manifest, () => this.save());
    });
  }

  async reorder(): Promise<void> {
    for (const table of this.tables) {
      if (this.rewritten.has(table.sql)) await this.rollback.reorder?.(this.session, table);
    }
  }

  /** Takes everything of this journal out of the database, and leaves the rows as they are. */
  async remove(): Promise<void> {
    await this.rollback.atomically(this.session, async () => {
      await this.save('removing');
      await this.detach();
      await this.rollback.dropTables(this.session, this.manifest.layer);
      await deleteManifest(this.session, this.manifest.layer);
    });
  }

  private async detach(): Promise<void> {
    await this.rollback.detach(this.session, this.manifest);
    if (this.manifest.triggers.splice(0).length > 0) await this.save();
  }

  private save(state = this.manifest.state): Promise<void> {
    return saveManifest(this.session, Object.assign(this.manifest, { state }));
  }
}

export async function watchedTables(session: Session, { layer, ignored, only }: JournalPlan): Promise<Watched[]> {
  const { rollback, catalog } = session.dialect;
  const all = await catalog.tables(session);
  const watch = ({ name, sql, columns, key, foreignKeys }: TableInfo, number: number): Watched => {
    const [base, log] = ['base', 'log'].map((purpose) => rollback.own(layerObject(layer, purpose, number)));
    const copied = columns.filter((column) => !column.generated).map((column) => column.name);
    const usable = key.every((column) => copied.includes(column)) ? key : [];
    return {
      layer,
      number,
      name,
      sql,
      base: base!,
      log: log!,
      columns: copied,
      key: usable,
      identity: usable,
      foreignKeys,
    };
  };
  const wanted = all.filter((table) => table.stored && !ignored.includes(table.sql));
  const tables = await rollback.plan(session, wanted.map(watch), all);
  const chosen = tables.filter((table) => only?.includes(table.sql));
  const reachFurther = chosen.length !== only?.length || chosen.some((table) => table.hasTriggers);
  return reachFurther ? tables : chosen;
}
