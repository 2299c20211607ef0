import type { Download } from '../../browser/browser.js';
import { StepFailure } from '../../common/errors.js';
import { quote, quoteAll } from '../../common/wording.js';

/** Decides which of one user's downloads a name means. In a name, `*` stands for any run of characters. */
export class DownloadFinder {
  /** By pattern: the file that it last meant, and all that fitted it then. */
  private readonly earlier = new Map<string, { meant: string; fitting: Set<string> }>();

  /** `all` has the latest last. Throws where several files may be meant, unless `anyOne` will do. */
  find(all: Download[], name: string, anyOne = false): Download | undefined {
    const wanted = name.normalize();
    // A browser numbers a second file of the same name.
    const fits = (file: Download): boolean =>
      [file.name, file.name.replace(/ ?\(\d+\)(?=(\.\w+)*$)/, '')].some((each) =>
        fitsPattern(each.normalize(), wanted),
      );
    if (!wanted.includes('*')) return all.findLast(fits);
    // A repeat is listed twice with one `read`: as it was saved, and then under the name that it repeats.
    const files = all.filter((file, index) => file.read !== all[index - 1]?.read);
    const ownNames = new Map(all.map((file) => [file.read, file.name]));
    const fitting = files.filter(fits);
    const earlier = this.earlier.get(wanted);
    const fresh = fitting.filter((file) => !earlier?.fitting.has(file.name));
    const names = [...new Set(fresh.map((file) => ownNames.get(file.read)!))];
    if (names.length > 1) {
      if (anyOne) return fresh.at(-1);
      throw new StepFailure(
        `${names.length} different files fit ${quote(name)}: ${quoteAll(names)}.\nWrite more of the name, so that only one fits.`,
      );
    }
    const meant = fresh.at(-1) ?? fitting.find((file) => file.name === earlier?.meant);
    if (meant) this.earlier.set(wanted, { meant: meant.name, fitting: new Set(fitting.map((file) => file.name)) });
    return meant;
  }
}

function fitsPattern(name: string, pattern: string): boolean {
  const [first = '', ...parts] = pattern.split('*');
  const last = parts.pop();
  if (last === undefined) return name === pattern;
  let position = first.length;
  for (const part of parts) {
    const index = name.indexOf(part, position);
    if (index < 0) return false;
    position = index + part.length;
  }
  return name.startsWith(first) && name.endsWith(last) && position <= name.length - last.length;
}
