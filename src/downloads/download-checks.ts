import type { BrowserState } from '../browsing/browser-state.js';
import { untilDownloaded } from '../browsing/checks/download-check.js';
import { Wait } from '../browsing/query/wait.js';
import type { ScenarioContext } from '../common/scenario-context.js';
import type { Table } from '../vocabulary/table.js';
import type { DownloadedFile } from './downloaded-file.js';
import type { SearchOptions } from './searchable.js';
import type { TableCheck } from './table-check.js';

/** One scenario's checks of what is in its downloads. */
export class DownloadChecks {
  /** Reading may take seconds, and several steps often check one file. */
  private latest?: DownloadedFile;
  private readonly warned = new Set<string>();

  constructor(
    private readonly browserState: BrowserState,
    private readonly context: ScenarioContext,
  ) {}

  async expectText(name: string, part: string, options: SearchOptions & { not: boolean }): Promise<void> {
    const { expectAbsent, expectPresent } = await import('./text-check.js');
    const file = await this.file(name, options.not || options.ignoreCase);
    await (options.not ? expectAbsent : expectPresent)(file, part, options, this.reporter);
  }

  async expectTable(name: string, table: Table, check: TableCheck, sheet?: string): Promise<void> {
    const { expectTable } = await import('./table-check.js');
    await expectTable(await this.file(name, true), table, check, sheet);
  }

  private get reporter(): Pick<ScenarioContext, 'attach' | 'warn'> {
    const { context, warned } = this;
    return {
      attach: (...evidence) => context.attach(...evidence),
      // A step that ends in `for 2 seconds` is run many times.
      warn(text) {
        if (!warned.has(text)) context.warn(text);
        warned.add(text);
      },
    };
  }

  private async file(name: string, strict: boolean): Promise<DownloadedFile> {
    const { DownloadedFile } = await import('./downloaded-file.js');
    const download = await untilDownloaded(await Wait.start(this.browserState), name, { strict });
    const bytes = await download.read();
    if (this.latest?.name !== download.name || !this.latest.bytes.equals(bytes))
      this.latest = new DownloadedFile(download.name, bytes, this.context.signal);
    return this.latest;
  }
}
