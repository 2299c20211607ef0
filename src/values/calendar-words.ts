const LANGUAGES = ['en', 'de', 'fr', 'es', 'it', 'nl', 'pt'];
const ENGLISH = 'january february march april may june july august september october november december'.split(' ');
const FILLERS = ['st', 'nd', 'rd', 'th', 'of', 'de', 'er', 'at'];

export interface CalendarWords {
  /** From 1 to 12. */
  months: Map<string, number>;
  /** Weekdays, and the other words that may stand in a date. */
  fillers: Set<string>;
}

const byLanguage = new Map<string, CalendarWords>();

/** In lower case: those of seven common languages, and of `language`. */
export function calendarWords(language: string): CalendarWords {
  let words = byLanguage.get(language);
  if (words) return words;
  const shortened = ENGLISH.flatMap((name, index) =>
    Array.from({ length: name.length - 2 }, (_, more) => [name.slice(0, 3 + more), index + 1] as const),
  );
  words = { months: new Map(shortened), fillers: new Set(FILLERS) };
  const own = /^[a-z]{2,3}\b/i.exec(language)?.[0];
  for (const locale of [...LANGUAGES.toReversed(), ...(own ? [own] : [])]) addWordsOf(locale, words);
  byLanguage.set(language, words);
  return words;
}

function addWordsOf(locale: string, { months, fillers }: CalendarWords): void {
  for (const style of ['long', 'short'] as const) {
    const format = new Intl.DateTimeFormat(locale, { weekday: style, day: 'numeric', month: style, timeZone: 'UTC' });
    for (let month = 1; month <= 12; month++) {
      for (const { type, value } of format.formatToParts(Date.UTC(2001, month - 1, 1))) {
        for (const word of value.toLowerCase().match(/\p{L}+/gu) ?? []) {
          if (type === 'month') months.set(word, month);
          else fillers.add(word);
        }
      }
    }
  }
}
