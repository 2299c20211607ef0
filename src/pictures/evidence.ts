import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { BrowserState } from '../browsing/browser-state.js';
import { messageOf } from '../common/errors.js';
import { plural, quote, quoteAll } from '../common/wording.js';
import type { ApprovedPicture } from './baseline.js';
import { type PictureKey, saveCandidate } from './candidates.js';
import { type ImageDiff, differenceOf, encode, type Image } from './image.js';

/** Puts the outcome of a comparison in the report, and on disk for `spec-run approve`. Each failure gives its message. */
export class PictureReport {
  constructor(
    private readonly state: BrowserState,
    private readonly subject: string,
    private readonly key: PictureKey,
  ) {}

  /** So that another step's picture of the same name is not approved over this one. */
  matched(): void {
    try {
      saveCandidate(this.state.settings.root, this.key);
    } catch {
      // Writing the reports says what is wrong with the folder.
    }
  }

  unapproved(baseline: ApprovedPicture, image: Image): string {
    const { name, variant } = this.key;
    const others = baseline.file ? [] : this.otherVariants(baseline);
    const cause = baseline.file
      ? `${baseline.path} is damaged: it cannot be read as a picture. Restore it, or approve a new one.`
      : `There is no approved picture ${quote(name)} for ${variant} yet.`;
    return [
      cause,
      ...(others.length > 0 ? [`There is one for ${quoteAll(others, 5)}.`] : []),
      ...this.offer(this.attach(image, 'New picture')),
    ].join('\n');
  }

  /** A picture that was seen only once may be of a passing moment, and is not `approvable`. */
  changed(baseline: ApprovedPicture, image: Image, { approvable }: { approvable: boolean }): string {
    if (!baseline.image) return this.unapproved(baseline, image);
    const difference = differenceOf(baseline.image, image);
    this.state.context.attach(baseline.file!, 'image/png', 'Approved picture');
    const files = [this.attach(image, 'New picture'), this.attach(difference.image, 'Difference')] as const;
    return [
      `${this.subject} should look like ${quote(this.key.name)}, but ${describe(baseline.image, image, difference)}.`,
      `Approved:    ${baseline.path}`,
      ...(approvable ? this.offer(...files) : []),
    ].join('\n');
  }

  restless(baseline: ApprovedPicture, previous: Image, image: Image): string {
    const difference = differenceOf(previous, image);
    if (baseline.image) this.state.context.attach(baseline.file!, 'image/png', 'Approved picture');
    this.attach(image, 'New picture');
    this.attach(difference.image, 'What keeps changing');
    return [
      `${this.subject} keeps changing, so it cannot be compared with ${quote(this.key.name)}, or approved.`,
      `From one picture to the next, ${describe(previous, image, difference)}. The report shows where.`,
      'Leave that part out, by ending the step with: ignoring "its name"',
    ].join('\n');
  }

  private attach(image: Image, title: string): Buffer {
    const file = encode(image);
    this.state.context.attach(file, 'image/png', title);
    return file;
  }

  private offer(picture: Buffer, difference?: Buffer): string[] {
    const { name, folder } = this.key;
    try {
      const stem = saveCandidate(this.state.settings.root, this.key, picture, difference);
      // The command is for pasting, and no way of quoting suits every shell.
      const argument = /^[\p{L}\p{N}][\p{L}\p{N}_ -]*$/u.test(name) ? quote(name) : folder;
      return [
        `New picture: ${stem}.png`,
        ...(difference ? [`Difference:  ${stem}.difference.png`] : []),
        `If the new picture is right, run: spec-run approve ${argument}`,
      ];
    } catch (error) {
      return [`The new picture could not be saved for "spec-run approve": ${messageOf(error)}`];
    }
  }

  private otherVariants({ path }: ApprovedPicture): string[] {
    try {
      const files = readdirSync(dirname(join(this.state.settings.root, path)));
      return files.flatMap((file) => /^(.*)\.png$/.exec(file)?.[1] ?? []);
    } catch {
      return [];
    }
  }
}

function describe(before: Image, after: Image, { pixels, bounds }: ImageDiff): string {
  const size = ({ width, height }: { width: number; height: number }): string => `${width}x${height}`;
  if (size(before) !== size(after)) return `its size has changed from ${size(before)} to ${size(after)} pixels`;
  const place = `${bounds.x} from the left and ${bounds.y} from the top`;
  return `${plural(pixels, 'pixel')} ${pixels === 1 ? 'differs' : 'differ'}, in an area of ${size(bounds)} that is ${place}`;
}
