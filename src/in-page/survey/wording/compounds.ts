// Spells out the words that authors run together or shorten, as in `userlink` and `qty`.
import { perPass } from '../../dom/pass.js';

const COMPOUND =
  /^(user|page|site|ajax|edit|search|new|sub|nav|date|file|first|last|real|error|changed|changes|sql|text|rev|log|old|post|order|item)(link|list|history|status|count|box|form|page|menu|notice|input|text|message|by|area|result|id)s?$|^(log|user|page|file|order|item|search)(events?|lines?|tools|info|title|size|type|date)$/;
const SHORTENED = new Map([
  ['addr', 'address'],
  ['amt', 'amount'],
  ['lastmod', 'last modified'],
  ['msg', 'message'],
  ['pwd', 'password'],
  ['qty', 'quantity'],
]);
const LONGEST_PHRASE = 4;

/** The phrases of the page's title, headings and legends, by how they look without spaces. */
const phrasesOf = perPass((owner: Document): Map<string, string> => {
  const phrases = new Map<string, string>();
  for (const caption of [...owner.querySelectorAll('title, h1, h2, legend')].slice(0, 50)) {
    const words =
      caption.textContent
        .slice(0, 100)
        .toLowerCase()
        .match(/\p{L}+/gu) ?? [];
    for (const start of words.keys()) {
      for (let end = start + 2; end <= Math.min(words.length, start + LONGEST_PHRASE); end++)
        phrases.set(words.slice(start, end).join(''), words.slice(start, end).join(' '));
    }
  }
  return phrases;
});

export function spelledOut(word: string): string[] {
  const spelled = SHORTENED.get(word) ?? phrasesOf(document).get(word) ?? word.replace(COMPOUND, '$1$3 $2$4');
  return spelled.split(' ');
}
