import { shorten } from '../common/wording.js';

const MOST_KEPT = 50;
const LONGEST_LINE = 2000;

/** A tab's latest console errors and failed requests. */
export class Problems {
  private readonly lines = { console: [] as string[], requests: [] as string[] };

  /** The first few, since later ones often follow from them. */
  readonly scriptErrors: string[] = [];

  addScriptError(line: string): void {
    if (this.scriptErrors.length < MOST_KEPT) this.scriptErrors.push(shorten(line, LONGEST_LINE));
    this.add('console', line);
  }

  add(kind: 'console' | 'requests', line: string): void {
    if (this.lines[kind].push(shorten(line, LONGEST_LINE)) > MOST_KEPT) this.lines[kind].shift();
  }

  addRequest(method: string, url: string, outcome: string | number): void {
    // Browsers ask for this one by themselves.
    if (!url.endsWith('/favicon.ico')) this.add('requests', `${method} ${shorten(url, 500)}: ${outcome}`);
  }

  list(): { console: string[]; requests: string[] } {
    return structuredClone(this.lines);
  }
}
