import { Parser } from 'htmlparser2';

export interface MailElement {
  name: string;
  attributes: Record<string, string>;
  children: (MailElement | string)[];
  parent?: MailElement;
  /** The element before it in its parent. */
  previous?: MailElement;
}

/** Browsers stop nesting here too. */
const DEEPEST = 512;

/** Comments are left out, and with them the parts that only Outlook shows. */
export function parseTree(html: string): { root: MailElement; styleSheets: MailElement[] } {
  const root: MailElement = { name: '', attributes: {}, children: [] };
  const styleSheets: MailElement[] = [];
  const open = [root];
  let previous: MailElement | undefined;
  const parser = new Parser({
    onopentag(name, attributes) {
      if (open.length > DEEPEST) throw new Error(`its HTML is nested more than ${DEEPEST} deep`);
      const element: MailElement = { name, attributes, children: [], parent: open.at(-1), previous };
      if (name === 'style') styleSheets.push(element);
      open.at(-1)!.children.push(element);
      open.push(element);
      previous = undefined;
    },
    ontext: (text) => void open.at(-1)!.children.push(text),
    onclosetag: () => void (open.length > 1 && (previous = open.pop())),
  });
  parser.end(html);
  return { root, styleSheets };
}
