import { randomUUID } from 'node:crypto';
import { StepFailure } from '../../common/errors.js';
import type { OwnedProcess } from '../../system/owned-process.js';
import { COMMAND_LIMIT } from '../limits.js';
import { Problems } from '../problems.js';

export const CONSOLE_FLAG = '--enable-write-console-messages-to-stdout=true';

const SCRIPT_ERROR = /^(?:(\S*): )?CONSOLE JS ERROR (.*)/;

/** WebKit's driver has no log, but the browser can print its console. */
export class WebkitConsole {
  private readonly log = new Problems();
  private partialLine = '';

  constructor(private readonly process: OwnedProcess) {
    process.child.stdout!.on('data', (text: string) => this.read(text));
  }

  /** A line of our own, once it has come through, shows that all before it has. */
  async scriptErrors(runInPage: (script: string) => Promise<unknown>): Promise<string[]> {
    const mark = randomUUID();
    await runInPage(`console.debug('${mark}')`);
    if (await this.process.printed(new RegExp(mark), COMMAND_LIMIT)) return this.log.scriptErrors;
    throw new StepFailure('This browser has not told of its console, so JavaScript errors cannot be ruled out.');
  }

  private read(text: string): void {
    const lines = (this.partialLine + text).split('\n');
    this.partialLine = lines.pop()!.slice(0, 10_000);
    for (const [, place, message] of lines.map((line) => SCRIPT_ERROR.exec(line) ?? []))
      if (message) this.log.addScriptError(place ? `${message} (${place})` : message);
  }
}
