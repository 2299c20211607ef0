// The cascade, for the few properties that hide things, as a mail program on a desktop applies it.
import { type CssNode, type List, parse } from 'css-tree';
import { matches, specificityOf } from './selectors.js';
import type { MailElement } from './tree.js';

export type Style = Partial<Record<string, string>>;

interface Declaration {
  property: string;
  value: string;
  important: boolean;
}

interface Rule {
  selector: CssNode[];
  declarations: Declaration[];
}

const HIDING =
  /^(display|visibility|opacity|color|font(-size)?|(max-)?(width|height)|overflow(-[xy])?|position|left|top|text-indent|clip)$/;
const SCREEN_WIDTH = 1000;
const UNPARSED = { parseValue: false, parseAtrulePrelude: false };

export class Styles {
  /** The weakest comes first. */
  private readonly rules: Rule[];

  constructor(styleSheets: MailElement[]) {
    this.rules = styleSheets
      .filter(({ attributes }) => fitsScreen(attributes.media || 'all'))
      .flatMap(({ children }) => rulesIn(parse(children.join(''), UNPARSED)))
      .sort((a, b) => specificityOf(a.selector) - specificityOf(b.selector));
  }

  /** What is declared for the element itself. Nothing is inherited. */
  of(element: MailElement): Style {
    const { style } = element.attributes;
    const all = [
      ...this.rules.filter(({ selector }) => matches(element, selector)).flatMap((rule) => rule.declarations),
      ...(style ? declarationsIn(parse(style, { ...UNPARSED, context: 'declarationList' })) : []),
    ].sort((a, b) => Number(a.important) - Number(b.important));
    return Object.fromEntries(all.map(({ property, value }) => [property, value]));
  }
}

function childrenOf(node: CssNode | null): CssNode[] {
  return (node as { children?: List<CssNode> | null } | null)?.children?.toArray() ?? [];
}

function rulesIn(sheet: CssNode | null): Rule[] {
  return childrenOf(sheet).flatMap((node): Rule[] => {
    if (node.type === 'Atrule' && node.name.toLowerCase() === 'media')
      return fitsScreen(node.prelude?.type === 'Raw' ? node.prelude.value : 'all') ? rulesIn(node.block) : [];
    const declarations = node.type === 'Rule' ? declarationsIn(node.block) : [];
    if (node.type !== 'Rule' || declarations.length === 0) return [];
    return childrenOf(node.prelude).map((selector) => ({ selector: childrenOf(selector), declarations }));
  });
}

function declarationsIn(block: CssNode): Declaration[] {
  return childrenOf(block).flatMap((node) => {
    if (node.type !== 'Declaration' || node.value.type !== 'Raw') return [];
    const property = node.property.toLowerCase();
    if (!HIDING.test(property)) return [];
    const value = node.value.value
      .split(/\/\*[^]*?\*\//)
      .join('')
      .trim()
      .toLowerCase();
    const important = node.important !== false;
    if (property !== 'font') return { property, value, important };
    return {
      property: 'font-size',
      value: /(?:^|\s)(0|[\d.]+(?:[a-z]+|%))(?=[\s/])/.exec(value)?.[1] ?? 'medium',
      important,
    };
  });
}

function fitsScreen(queries: string): boolean {
  const holds = (condition: string): boolean => {
    const [, bound, width] = /^\(\s*(min|max)-(?:device-)?width\s*:\s*([\d.]+\w*)\s*\)$/.exec(condition) ?? [];
    if (!width) return /^(only\s+)?(screen|all)$|^\(\s*prefers-color-scheme\s*:\s*light\s*\)$/.test(condition);
    const pixels = parseFloat(width) * (width.endsWith('em') ? 16 : 1);
    return bound === 'min' ? pixels <= SCREEN_WIDTH : pixels >= SCREEN_WIDTH;
  };
  return queries
    .toLowerCase()
    .split(',')
    .some((query) => query.split(/\band\b/).every((condition) => holds(condition.trim())));
}
