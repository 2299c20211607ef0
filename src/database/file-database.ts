import { statSync } from 'node:fs';
import { Unavailable } from '../common/errors.js';
import type { ScenarioContext } from '../common/scenario-context.js';
import type { Values } from '../model/values.js';
import type { Address } from './address/address.js';
import type { ScenarioDatabase, WorkerDatabase } from './lifecycle.js';
import type { ManagedDatabase } from './managed-database.js';

/** An application may create its SQLite file as it starts, or delete it and begin anew. A connection would not notice. */
export class FileDatabase implements WorkerDatabase {
  private worker: ManagedDatabase | undefined;
  private opened: bigint | undefined;

  constructor(
    private readonly address: Address,
    private readonly open: () => Promise<ManagedDatabase>,
  ) {}

  /** With nothing to put in it, a missing file is left for the application to create. */
  async prepare(neededNow: boolean): Promise<this> {
    if (neededNow || this.inode() !== undefined) await this.reopen();
    return this;
  }

  async install(): Promise<void> {
    if (!this.worker || this.isReplaced()) await this.reopen();
    await this.worker!.install();
  }

  async beginScenario(context: ScenarioContext, values: Values): Promise<ScenarioDatabase> {
    this.refuseReplaced();
    const { parts, end } = await this.worker!.beginScenario(context, values);
    return {
      parts,
      end: async () => {
        this.refuseReplaced();
        await end();
      },
    };
  }

  async close(): Promise<string[]> {
    return (await this.worker?.close({ undo: !this.isReplaced() })) ?? [];
  }

  private async reopen(): Promise<void> {
    const earlier = this.worker;
    await earlier?.close({ undo: false });
    this.worker = await this.open();
    this.worker.removable ||= earlier?.removable ?? false;
    this.opened = this.inode();
  }

  private refuseReplaced(): void {
    if (!this.isReplaced()) return;
    throw new Unavailable(
      `The file of ${this.address.shown} was deleted or replaced during the run, so it cannot be rolled back.`,
    );
  }

  private isReplaced(): boolean {
    return this.inode() !== this.opened;
  }

  private inode(): bigint | undefined {
    return statSync(this.address.name, { bigint: true, throwIfNoEntry: false })?.ino;
  }
}
