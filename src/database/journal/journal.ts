import type { Logs, Session, Rollback } from '../dialects/dialect.js';
import { WIDE_SCHEMA } from '../limits.js';
import { layerObject } from '../own-names.js';
import { resetCounters } from './counters.js';
import type { Counters, Manifest, Watched } from './format.js';
import { LogsOf } from './logs.js';
import { deleteManifest, saveManifest } from './manifest.js';
import { type JournalPlan, watchedTables } from './plan.js';
import { TableSql } from './table-sql.js';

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
  /** As they were when the baseline was copied. A later process has none. */
  private fingerprints = new Map<string, string>();
  logs: Logs;

  constructor(
    readonly session: Session,
    readonly manifest: Manifest,
  ) {
    this.rollback = session.dialect.rollback;
    this.logs = new LogsOf(session, manifest.tables);
  }

  static async install(session: Session, plan: JournalPlan): Promise<Journal> {
    const { rollback, catalog } = session.dialect;
    const { layer, ignored } = plan;
    const tables = await watchedTables(session, plan);
    await rollback.refuseUnfit?.(session, tables);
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
      marks:
        layer === 'scenario' && tables.length > WIDE_SCHEMA ? rollback.own(layerObject(layer, 'marks', 0)) : undefined,
    };
    const journal = new Journal(session, manifest);
    await journal.atomically(async () => {
      if (!(await rollback.hasManifests(session))) await rollback.createManifests(session);
      await journal.save();
      for (const table of tables) await rollback.createLog(session, table);
      if (manifest.marks) journal.logs = new LogsOf(session, tables, await rollback.createMarks(session, manifest));
      // With the triggers first, a write in the meantime is in the copy or in the log, or harmlessly in both.
      await rollback.attach(session, manifest, () => journal.save());
      const fingerprints = layer === 'scenario' ? rollback.fingerprints?.(session, tables) : undefined;
      fingerprints?.catch(() => {});
      for (const table of tables) await rollback.copyBaseline(session, table);
      journal.fingerprints = (await fingerprints) ?? new Map();
      manifest.counters = await catalog.counters(session, ignored);
      manifest.schema = await catalog.describe(session);
      await journal.save('armed');
    });
    return journal;
  }

  /** Those of the manifest's tables that can still be put back. */
  get tables(): Watched[] {
    return this.logs.tables;
  }

  /** After a change of schema, which nothing that is known about the tables outlasts. */
  narrowTo(tables: Watched[]): void {
    this.logs = new LogsOf(this.session, tables);
    this.fingerprints.clear();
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
      await this.rollback.collect?.(this.logs);
    }
    return this.logs.touched();
  }

  /** Once all has been put back: journals whatever still differs from the baseline. */
  async compare(): Promise<void> {
    const then = this.fingerprints;
    const now = then.size > 0 ? await this.rollback.fingerprints!(this.session, this.tables) : then;
    const unsure = this.tables.filter(({ sql }) => !then.has(sql) || then.get(sql) !== now.get(sql));
    await this.fullDiff(await this.logs.where(unsure, (table) => this.sqlOf(table).mayDiffer));
  }

  /** Goes back to the baseline and empties the log. */
  restore(): Promise<void> {
    return this.goBack(this.baseline, true);
  }

  /** Unless it is to `forget`, the log is kept, since other moments may be gone back to later. */
  async goBack({ sourceOf, counters }: JournalSnapshot, forget = false): Promise<void> {
    const touched = await this.touched();
    for (const { sql } of touched) this.rewritten.add(sql);
    if (touched.length > 0) await this.rollback.putBack(this.logs, sourceOf, forget);
    const { ignored, sealedCounters } = this.manifest;
    const among = await this.countersThatMayDifferFrom(counters);
    await resetCounters(this.session, counters, ignored, { onlyIfStill: sealedCounters, among });
    if (!forget) return;
    this.logs.written.clear();
    this.logs.marks?.restored?.();
  }

  async counters(): Promise<Counters> {
    const { session, manifest } = this;
    const among = await this.countersThatMayDifferFrom(manifest.counters);
    if (!among) return session.dialect.catalog.counters(session, manifest.ignored);
    return { ...manifest.counters, ...(await session.dialect.catalog.countersNamed(session, among)) };
  }

  /** From now on every log and every counter is looked at. */
  disregardMarks(): void {
    this.logs = new LogsOf(this.session, this.tables);
  }

  /** Stops recording, but keeps what is needed to undo what has been recorded. */
  async pause(): Promise<void> {
    await this.touched();
    this.manifest.sealedCounters = await this.session.dialect.catalog.counters(this.session, this.manifest.ignored);
    await this.atomically(async () => {
      await this.save('sealed');
      await this.detach();
    });
  }

  /** Before a paused journal is undone: the application's triggers must stand aside again. */
  async reattach(): Promise<void> {
    await this.atomically(async () => {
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
    await this.atomically(async () => {
      await this.save('removing');
      await this.detach();
      await this.rollback.dropTables(this.session, this.manifest.layer);
      await deleteManifest(this.session, this.manifest.layer);
    });
  }

  private async fullDiff(tables: Watched[]): Promise<void> {
    for (const table of tables) {
      this.logs.mark(table);
      await this.session.retryingDeadlocks(() => this.session.query(this.sqlOf(table).fullDiff));
    }
  }

  private async countersThatMayDifferFrom(wanted: Counters): Promise<string[] | undefined> {
    const { counters: baseline } = this.manifest;
    const moved = await this.logs.marks?.movedCounters(baseline, [...this.logs.written]);
    if (!moved) return undefined;
    const changed = wanted === baseline ? [] : Object.keys(wanted).filter((name) => wanted[name] !== baseline[name]);
    return [...new Set([...moved, ...changed])].filter((name) => Object.hasOwn(baseline, name));
  }

  /** Where the work is not done as one, the manifest's state tells a later process how far it came. */
  private atomically(work: () => Promise<void>): Promise<void> {
    const { mostTablesAtOnce = Infinity } = this.rollback;
    return this.manifest.tables.length > mostTablesAtOnce ? work() : this.rollback.atomically(this.session, work);
  }

  private async detach(): Promise<void> {
    await this.rollback.detach(this.session, this.manifest);
    if (this.manifest.triggers.splice(0).length > 0) await this.save();
  }

  private save(state = this.manifest.state): Promise<void> {
    return saveManifest(this.session, Object.assign(this.manifest, { state }));
  }
}
