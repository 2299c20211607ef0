// Mistakes in a step that both `spec-run check` and a run look for.
import { describePath, elementAt, type Path } from '../model/path.js';

const LONGEST_NAME = 200;

export function problemWithName(name: string): string | undefined {
  if (name.trim() === '') return 'A picture needs a name, as in: should look like "cart".';
  return name.length > LONGEST_NAME ? `A picture's name has at most ${LONGEST_NAME} characters.` : undefined;
}

export function problemWithSubject(path: Path): string | undefined {
  if (path.some((segment) => segment.kind === 'item' && segment.choice.by === 'every'))
    return 'One picture cannot show "every item". Name one item, or the element around them all.';
  return problemWithLocator(path);
}

export function problemWithLocator(path: Path): string | undefined {
  const element = elementAt(path);
  return element && !element.locator
    ? `${describePath(path)} has no locator, so it has no outline of its own. Give it one, or name one of its parts.`
    : undefined;
}
