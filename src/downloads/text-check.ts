import { decodeText } from '../common/decode.js';
import { StepFailure } from '../common/errors.js';
import type { ScenarioContext } from '../common/scenario-context.js';
import { quote, shorten } from '../common/wording.js';
import { Unreadable } from '../spreadsheets/limits.js';
import { isZip } from '../spreadsheets/signatures.js';
import type { DownloadedFile } from './downloaded-file.js';
import { PlainText } from './plain-text.js';
import type { Searchable, SearchOptions } from './searchable.js';
import { mistakeInText } from './static-checks.js';

const LONGEST_SHOWN = 300;
const LONGEST_ATTACHED = 200_000;

type Reporter = Pick<ScenarioContext, 'attach' | 'warn'>;

export async function expectPresent(
  file: DownloadedFile,
  part: string,
  options: SearchOptions,
  reporter: Reporter,
): Promise<void> {
  const lead = `The file ${quote(file.name)} should contain ${quote(part)}`;
  // The signature is how a scenario checks that a file is a PDF at all.
  if (part === '' || (part.startsWith('%PDF') && file.isPdf && file.bytes.includes(part))) return;
  const content = await readOrWhyNot(file);
  if (typeof content === 'string') {
    // Another kind of file is searched byte by byte, which finds the names in a zip file. In a PDF or a workbook that
    // would find coordinates and names of parts.
    const isDocument = file.isPdf || (isZip(file.bytes) && /\.xls[xm]$/i.test(file.name));
    if (!isDocument && new PlainText(decodeText(file.bytes), file.bytes).find(part, options) !== undefined) return;
    throw new StepFailure(`${lead}, but it cannot be read: ${content}`);
  }
  if (content.find(part, options) !== undefined) return;
  const { text } = content;
  const hidden = content.findHidden?.(part, options);
  const isLong = text.length > LONGEST_SHOWN;
  if (isLong) reporter.attach(shorten(text, LONGEST_ATTACHED), 'text/plain', `The text of ${file.name}`);
  const lines = [
    `${lead}, but does not.`,
    hidden ? `That stands only in ${hidden}.` : content.doubt(part, options),
    text.trim() ? `It ${isLong ? 'begins' : 'holds'}: ${shorten(text, LONGEST_SHOWN + 1)}` : 'It holds no text.',
  ];
  throw new StepFailure(lines.filter(Boolean).join('\n'));
}

export async function expectAbsent(
  file: DownloadedFile,
  part: string,
  options: SearchOptions,
  reporter: Reporter,
): Promise<void> {
  const mistake = mistakeInText(part);
  if (mistake) throw new StepFailure(mistake.join(' '));
  const lead = `The file ${quote(file.name)} should not contain ${quote(part)}`;
  const content = await readOrWhyNot(file);
  if (typeof content === 'string') throw new StepFailure(`${lead}, but it cannot be read: ${content}`);
  const place = content.find(part, options);
  if (place !== undefined) throw new StepFailure(`${lead}, but it does:\n  ${place}`);
  const doubt = content.doubt(part, options);
  if (doubt) throw new StepFailure(`${lead}, but that cannot be told.\n${doubt}`);
  const hidden = content.findHidden?.(part, options);
  if (hidden) reporter.warn(`The file ${quote(file.name)} does not show ${quote(part)}, but has it in ${hidden}.`);
}

function readOrWhyNot(file: DownloadedFile): Promise<Searchable | string> {
  return file.read().catch((error: unknown) => {
    if (error instanceof Unreadable) return error.message;
    throw error;
  });
}
