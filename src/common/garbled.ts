// Tells text in another code page from Windows-1252, by words that no Western European language could have.

export interface Garbled {
  /** Counts from 1. */
  line: number;
  word: string;
  /** No one would write this. Otherwise it is only unlikely. */
  sure: boolean;
}

/** What Windows-1252 makes of the bytes above 127, apart from the no-break space. */
const HIGH = '\\u0081-\\u009f¡-ÿ€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ\\ufffd';
const WORD = new RegExp(`(?<![A-Za-z${HIGH}])[A-Za-z]*[${HIGH}][A-Za-z${HIGH}]*`, 'g');

const IMPOSSIBLE = [
  /[\u0081-\u009f\ufffd]/,
  // Cyrillic, Greek, Hebrew, Arabic, Chinese and Japanese are all high bytes.
  new RegExp(`(?![«»„“”‘’–—…•·]{2}[^ŒŽŠžšœŸƒ†‡ˆ‰]{2}|[«„“¿¡]+[A-ZÀ-Þ]|(.)\\1{3})[${HIGH}]{4}`),
  /\p{L}[„”‚‹›ƒ†‡ˆ‰˜¡¢£¤¥¦§¨©¬¯±³¶¸¹¼½¾¿]\p{Ll}/u,
  /\p{Ll}[ŠŽŸŒƒˆ„‚]|\p{L}[ŠŽŸ]\p{Ll}/u,
  /^[£¥¯¦¬]\p{Ll}{2}/u,
];

/** The accented letters of each language. A word takes all of its own from one. */
const ALPHABETS = [
  'äöüßé',
  'àâæçéèêëîïôœùûüÿ',
  'áéíóúñüïç',
  'ãõáéíóúâêôàçü',
  'åäöæøéóüô',
  'àèéìòùóíïüç',
  'áéíóúýþæöð',
  'äöüõšž',
  'áéíóúýšž',
];

/** Where these letters stand in Polish, Czech, Hungarian, Romanian, Croatian and Turkish words, and in no Western one. */
const UNLIKELY = [
  /ñ(?![aeiouáéíóú])/,
  /[ìò].|[^\P{L}aiunrcltdpbs]ò$/u,
  /õ[^eu]|ã(?![oesi]|$)|(?<!^(d|cr|m))û$/,
  /[ie]æ$|ê$(?<![cvlb]ê)|ê[^a-z]/,
  /^(?!ère|ève|ème)[èù]\p{L}{2}|ø[ií]$|[aeiou]ø[aeiou]/u,
  /[^aeiouyáéíóú\P{L}][šž][^aeiouyáéíóúkt\P{L}]/u,
  /\p{L}þ|^ý[^rmt]|[^aeiou]ý[^rs]|ðl?u$/u,
  /\p{L}{3}[³¹¾¿¥¤¢±]|\p{L}[ºª“]\p{L}|^[ºª]\p{L}{2}|^[Ÿ¹³]\p{L}|^š[^aeiouyáéíóúkptvm]/u,
];

/** For text that was read as Windows-1252 for want of a better guess. Gives the first sure word, or else the first doubtful one. */
export function findGarbled(text: string): Garbled | undefined {
  const seen = new Set<string>();
  let doubtful: Garbled | undefined;
  const at = (offset: number, word: string, sure: boolean): Garbled => ({
    line: text.slice(0, offset).split('\n').length,
    word: word.slice(0, 30),
    sure,
  });
  for (const { 0: word, index } of text.matchAll(WORD)) {
    if (seen.has(word)) continue;
    seen.add(word);
    if (IMPOSSIBLE.some((pattern) => pattern.test(word))) return at(index, word, true);
    if (
      !doubtful &&
      word
        .toLowerCase()
        .split(/[’–—…´·«»”„]|^“/)
        .some(isUnlikely)
    )
      doubtful = at(index, word, false);
  }
  return doubtful;
}

function isUnlikely(word: string): boolean {
  const accented = word.match(/[ß-öø-ÿšžœ]/g) ?? [];
  const isWestern = ALPHABETS.some((letters) => accented.every((letter) => letters.includes(letter)));
  return (
    !isWestern ||
    (accented.length > 1 && !/[a-z]/.test(word) && !/^(çà|ää|öö|ðá|þá|þó|þú|áð)$/.test(word)) ||
    UNLIKELY.some((pattern) => pattern.test(word))
  );
}
