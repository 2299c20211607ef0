import { collapse } from '../../model/text.js';
import type { Link } from '../links.js';
import { Styles } from './styles.js';
import { type MailElement, parseTree } from './tree.js';
import { inherit, type Inherited, isGone, SHOWN } from './visibility.js';

const BLOCK =
  /^(address|article|aside|blockquote|br|caption|center|d[dlt]|div|fieldset|figcaption|figure|footer|form|h[1-6r]|header|li|main|nav|[ou]l|p|pre|section|table|tr)$/;

/** The words and the links that a person sees. Nothing is run, and nothing is fetched. */
export function readHtml(html: string): { text: string; links: Link[] } {
  const { root, styleSheets } = parseTree(html);
  const styles = new Styles(styleSheets);
  const pieces: string[] = [];
  /** What each picture says in place of itself. */
  const pictures: string[] = [];
  const links: Link[] = [];

  function read(element: MailElement, outer: Inherited): void {
    const style = styles.of(element);
    if (isGone(element, style)) return;
    const { name, attributes, children } = element;
    const own = inherit(outer, style);
    const start = { pieces: pieces.length, pictures: pictures.length };
    const edge = edgeOf(name, style.display);
    pieces.push(edge);
    if (name === 'img' && !own.isInvisible) pictures.push(attributes.alt ?? '');
    for (const child of children) {
      if (typeof child !== 'string') read(child, own);
      else if (!own.isInvisible) pieces.push(own.isTiny || own.isClear ? ' ' : child.replace(/\s+/g, ' '));
    }
    pieces.push(edge);
    if (name !== 'a' || attributes.href === undefined) return;
    const alts = pictures.slice(start.pictures);
    const shown = collapse(pieces.slice(start.pieces).join(''));
    if (!shown && alts.length === 0) return;
    const words = shown || collapse(attributes['aria-label'] || alts.join(' ')) || collapse(attributes.title ?? '');
    links.push({ words, address: attributes.href.trim() });
  }

  read(root, SHOWN);
  return { text: pieces.join('').split('\n').map(collapse).filter(Boolean).join('\n'), links };
}

/** What parts an element's words from those beside it. */
function edgeOf(name: string, display: string | undefined): string {
  if (name !== 'br' && display === 'inline') return '';
  if (BLOCK.test(name) || /^(block|flex|grid|table|list-item)$/.test(display ?? '')) return '\n';
  return /^t[dh]$/.test(name) || display === 'table-cell' ? ' ' : '';
}
