import { withoutInvisible } from '../../common/invisible.js';
import { tidyStep } from '../../model/step-text.js';
import { TARGET } from '../../model/target.js';
import type { Heading, HeadingKind, Keywords } from './keywords.js';
import { isMarkdownRule } from './markdown-rule.js';

export interface CleaningOptions {
  keywords: Keywords;
  /** The file does not name its language, so Gherkin will read it as English. */
  translate: boolean;
  /** A step that fits a wording with its odd marks is left with them. */
  fitsAsTyped(text: string): boolean;
}

const FENCE = /^(?:["“”„]{3}|```)/;
const CELL_BORDER = /(?<=(?<!\\)(?:\\\\)*)\|/;
const CHAIN = new RegExp(`^(?=.* (?:of|in) )${TARGET}$`);

/** A feature as it would have been typed in a plain editor, line for line. Values and doc strings are kept as they are. */
export class FeatureCleaner {
  private fence?: string;
  private section?: HeadingKind;
  /** Free text may stand here: no step or table has come since the last heading. */
  private inDescription = false;
  private readonly trimmed: string[];

  constructor(
    private readonly lines: string[],
    private readonly options: CleaningOptions,
  ) {
    this.trimmed = lines.map((line) => line.replace(/^[\s\p{Cf}]+/u, '').trimEnd());
  }

  clean(): string {
    return this.lines.map((line, index) => this.cleanLine(line, index)).join('\n');
  }

  private cleanLine(line: string, index: number): string {
    const text = this.trimmed[index]!;
    const indent = withoutInvisible(line.slice(0, line.trimEnd().length - text.length)).replace(/[^ \t]/g, ' ');
    const fence = FENCE.exec(text)?.[0].replace(/[“”„]/g, '"');
    if (this.fence !== undefined && fence !== this.fence) return line;
    if (fence !== undefined && !this.inDescription) {
      this.fence = this.fence === undefined ? fence : undefined;
      return indent + fence + text.slice(3);
    }
    if (text === '') return withoutInvisible(line);
    return (
      indent + (text.startsWith('#') ? text : text.startsWith('@') ? cleanTags(text) : this.cleanText(text, index))
    );
  }

  private cleanText(text: string, index: number): string {
    const { keywords, translate } = this.options;
    if (text.startsWith('|')) return this.cleanRow(text, index);
    const step = this.section === 'feature' || this.section === 'rule' ? undefined : keywords.step(text);
    const heading = step ? undefined : keywords.heading(text);
    if (step) {
      this.inDescription = false;
      return (translate ? step.english : step.keyword) + this.cleanStep(step.rest.trim());
    }
    if (!heading || !(heading.exact || this.isMeantAsHeading(heading, index))) return text;
    this.section = heading.kind;
    this.inDescription = true;
    return heading.exact && !translate
      ? text
      : `${translate ? heading.english : heading.keyword}: ${heading.rest}`.trimEnd();
  }

  private cleanStep(text: string): string {
    const tidy = tidyStep(text);
    return tidy === text || this.options.fitsAsTyped(text) ? text : tidy;
  }

  /** A target in a table's heading or first column is straightened; other cells are values. */
  private cleanRow(row: string, index: number): string {
    this.inDescription = false;
    const [above = '', heading = ''] = [this.trimmed[index - 2], this.trimmed[index - 1]];
    const isHeading = !heading.startsWith('|');
    if (!isHeading && !above.startsWith('|') && isMarkdownRule(row, heading)) return '';
    if (!/[“„‘']/.test(row)) return row;
    const cells = row
      .split(CELL_BORDER)
      .map((cell, column) =>
        (isHeading || column === 1) && CHAIN.test(tidyStep(cell)) ? ` ${tidyStep(cell)} ` : cell,
      );
    return cells.join('|');
  }

  /** Prose may begin with the same word, so a heading that is not exact counts only where one makes sense. */
  private isMeantAsHeading({ kind }: Heading, index: number): boolean {
    if (kind === 'feature') return this.section === undefined;
    if (!this.inDescription) return true;
    if (this.section !== 'feature' && this.section !== 'rule') return false;
    const next = this.trimmed.slice(index + 1).find((line) => /^[^#@]/.test(line)) ?? '';
    const { keywords } = this.options;
    return kind === 'rule'
      ? keywords.heading(this.trimmed[index]!)?.hasColon === true
      : kind !== 'examples' && !!keywords.step(next);
  }
}

/** A comma after a tag would become part of its name. */
function cleanTags(line: string): string {
  return withoutInvisible(line).replace(/[,;](?=[\s@]|$)|\s/g, ' ');
}
