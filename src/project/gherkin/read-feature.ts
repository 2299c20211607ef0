import { AstBuilder, GherkinClassicTokenMatcher, Parser } from '@cucumber/gherkin';
import type { GherkinDocument } from '@cucumber/messages';
import { likelyMeant, quote, suggest } from '../../common/wording.js';
import { writeInstead, type DiagnosticCollector } from '../diagnostics.js';
import type { ProjectFolder } from '../folder.js';
import { warnOfInvisibleMarks } from '../invisible-marks.js';
import { FeatureCleaner } from './clean.js';
import { Keywords, languages } from './keywords.js';

export interface FeatureFile {
  /** Relative to spec-run.yaml. */
  path: string;
  /** Cleaned, with every line where it was. */
  text: string;
  /** The ids of its nodes are unique in the project. */
  document: GherkinDocument;
}

interface GherkinError {
  message: string;
  location?: { line: number };
  errors?: GherkinError[];
}

const LANGUAGE = /^#\s*language\s*:\s*([\w-]+)$/;
const MOST_TRIES = 20;

export class FeatureReader {
  private readonly parser: Parser<unknown>;

  /** `newId` numbers the nodes of all the project's features. */
  constructor(
    private readonly folder: ProjectFolder,
    private readonly fitsAsTyped: (step: string) => boolean,
    private readonly collector: DiagnosticCollector,
    newId: () => string,
  ) {
    this.parser = new Parser(new AstBuilder(newId), new GherkinClassicTokenMatcher());
  }

  read(path: string): FeatureFile | undefined {
    const lines = this.folder.read(path, this.collector)?.split('\n');
    if (!lines) return undefined;
    const declared = this.declaredLanguage(path, lines);
    const keywords = declared ?? Keywords.fitting(lines.map((line) => line.trim()));
    const translate = !declared && keywords.language !== 'en';
    const text = new FeatureCleaner(lines, { keywords, translate, fitsAsTyped: this.fitsAsTyped }).clean();
    warnOfInvisibleMarks(path, text, this.collector);
    const document = this.parse(path, text.split('\n'), declared ?? Keywords.of('en'));
    return document && { path, text, document: { ...document, uri: path } };
  }

  private declaredLanguage(file: string, lines: string[]): Keywords | undefined {
    const index = lines.findIndex((line) => LANGUAGE.test(line.trim()) || /^\s*[^#\s]/.test(line));
    const language = LANGUAGE.exec(lines[index]?.trim() ?? '')?.[1];
    if (language === undefined) return undefined;
    if (languages().includes(language)) return Keywords.of(language);
    const fix = suggest(language.toLowerCase().slice(0, 2), languages());
    this.collector.error({ file, line: index + 1, column: 1 }, `Gherkin has no language ${quote(language)}.`, fix);
    lines[index] = '';
    return undefined;
  }

  /** A line that Gherkin refuses is reported, and mended or left out, so that the rest of the file is checked too. */
  private parse(file: string, lines: string[], keywords: Keywords): GherkinDocument | undefined {
    for (let tries = 0; tries < MOST_TRIES; tries++) {
      try {
        const document = this.parser.parse(lines.join('\n'));
        if (tries > 0) this.collector.incomplete.add(document.feature ?? document);
        return document;
      } catch (thrown) {
        const { message, location } = (thrown as GherkinError).errors?.[0] ?? (thrown as GherkinError);
        if (!location) throw thrown;
        const { index, cause, fix, mended } = explain(message, location.line - 1, lines, keywords);
        this.collector.error({ file, line: index + 1, column: lines[index]!.search(/\S|$/) + 1 }, cause, fix);
        if (mended === undefined) return undefined;
        lines[index] = mended;
      }
    }
    return undefined;
  }
}

interface Explanation {
  index: number;
  cause: string;
  fix: string;
  /** The line to go on with. */
  mended?: string;
}

function explain(message: string, index: number, lines: string[], keywords: Keywords): Explanation {
  if (message.includes('unexpected end of file')) return unfinished(message, lines);
  const line = lines[index]!;
  if (message.includes('inconsistent cell count')) {
    const fix = 'Give each row as many cells, and end it with a |. Write a | inside a cell as \\|.';
    return { index, cause: 'This row does not have as many cells as the first row of its table.', fix, mended: '' };
  }
  if (message.includes('tag may not contain')) {
    return {
      index,
      cause: 'A tag cannot hold a space.',
      fix: writeInstead(line.trimEnd().replace(/(?<=\S)\s+(?=[^@\s])/g, '_')),
      mended: '',
    };
  }
  if (message.includes('#FeatureLine')) {
    return {
      index,
      cause: 'A feature file begins with "Feature:" and a name.',
      fix: 'Put a line like this above:\n  Feature: Signing in',
    };
  }
  return { index, ...misplaced(line, message, keywords) };
}

function unfinished(message: string, lines: string[]): Explanation {
  if (message.includes('#DocStringSeparator, #Other')) {
    const index = lines.findLastIndex((line) => /^\s*("""|```)/.test(line));
    return {
      index,
      cause: 'This doc string is never closed.',
      fix: 'End it with a line that holds the same three marks.',
    };
  }
  const index = lines.findLastIndex((line) => /^\s*[^#\s]/.test(line));
  return { index, cause: 'Nothing follows these tags.', fix: 'Put them above a scenario, or remove them.', mended: '' };
}

function misplaced(line: string, message: string, keywords: Keywords): Omit<Explanation, 'index'> {
  const [, indent = '', word = '', rest = ''] = /^(\s*)([^\s:]*)(.*)$/s.exec(line)!;
  const kind = keywords.heading(line.trim())?.kind;
  const leftOut = (cause: string, fix: string): Omit<Explanation, 'index'> => ({ cause, fix, mended: '' });
  if (kind === 'feature') return leftOut('A file holds one feature.', 'Move this one to a file of its own.');
  if (kind === 'background')
    return { ...leftOut('A background comes once, before the scenarios.', 'Move it up.'), mended: undefined };
  if (kind === 'examples')
    return { ...leftOut('Examples belong under a scenario.', 'Move them there.'), mended: undefined };
  if (/^(\||"""|```)/.test(word))
    return {
      ...leftOut('This does not belong to a step.', 'A step has one table or one doc string, right under it.'),
      mended: undefined,
    };
  if (!message.includes('#StepLine') && keywords.step(line.trim())) {
    return leftOut('A step cannot stand here.', 'Put it above the Examples and any tags, or begin a new scenario.');
  }
  const heading = /^[^"]*:/.test(rest) ? likelyMeant(line.split(':')[0]!.trim(), keywords.headingKeywords) : undefined;
  const keyword = likelyMeant(
    word,
    keywords.stepKeywords.filter((each) => each.length > 1),
  );
  const and = keywords.language === 'en' ? 'And' : '*';
  const mended = heading
    ? indent + heading + line.slice(line.indexOf(':'))
    : keyword
      ? indent + keyword + rest.replace(/^:/, '')
      : `${indent}${and} ${line.trim()}`;
  const cause = `This line does not begin with a keyword, such as ${keywords.language === 'en' ? 'Given, When, Then, And or Scenario:' : keywords.stepKeywords.slice(0, 5).join(', ')}`;
  if (mended === line || (!heading && !keyword && !/"|^\s*I /.test(line)))
    return leftOut(cause, 'Add one, or put a # before it to make it a comment.');
  return { cause, fix: writeInstead(mended), mended };
}
