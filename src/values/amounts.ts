// Amounts as pages and spreadsheets print them. Sorting, database comparisons and datasets all read them here.

export type DecimalMark = '.' | ',';

export interface Amount {
  /** With a decimal point, no grouping, and its exponent if it had one: `-1234.50`. */
  number: string;
  /** What stood around it: a currency or a unit. */
  unit: string;
}

const LONGEST = 200;
const CURRENCY_SIGN = String.raw`[A-Z]{0,3}\p{Sc}|kr\.?|Fr\.?|Rs\.?|zł`;
const IS_CURRENCY_SIGN = new RegExp(`^(${CURRENCY_SIGN})$`, 'u');
const SHAPE = new RegExp(
  String.raw`^(?<open>\(?)(?<sign>[-−+]?) ?(?<prefix>${CURRENCY_SIGN}|[A-Z]{3}|R|#)? ?(?<innerOpen>\(?)(?<innerSign>[-−+]?)` +
    String.raw`(?<digits>[.,]?\d(?:[\d.,'’ ]*\d)?)(?<exponent>[eE][+-]?\d{1,3})?(?:,[-–])?` +
    String.raw`(?<innerClose>\)?) ?(?<suffix>[^\d ()]{1,12})?(?<close>\)?)$`,
  'u',
);
const DIGITS: Record<DecimalMark, RegExp> = { '.': digitsPattern('.', ','), ',': digitsPattern(',', '.') };

/** Digits come in groups of three or, as in India, of two before the last three. */
function digitsPattern(mark: string, group: string): RegExp {
  const grouped = String.raw`[1-9]\d{0,2}(?:[${group} '’]\d{3})+|[1-9]\d?(?:[${group} ]\d{2})+[${group} ]\d{3}`;
  return new RegExp(String.raw`^(${grouped}|\d*)(?:[${mark}](\d+))?$`);
}

/** Reads "$1,234.50", "-1.234,50 €", "(12.00)" or "15%", given which sign marks the decimals. */
export function readAmount(printed: string, mark: DecimalMark): Amount | undefined {
  const parts = printed.length <= LONGEST && SHAPE.exec(printed.replace(/\s/g, ' ').trim())?.groups;
  if (!parts) return undefined;
  const { digits = '', exponent = '', prefix = '', suffix = '' } = parts;
  const [opening, closing] = [parts.open! + parts.innerOpen!, parts.innerClose! + parts.close!];
  const [, whole, fraction] = DIGITS[mark].exec(digits) ?? [];
  if (whole === undefined || opening.length !== closing.length) return undefined;
  const sign = opening !== '' || /[-−]/.test(parts.sign! + parts.innerSign!) ? '-' : '';
  return {
    number: `${sign}${whole.replace(/\D/g, '') || '0'}${fraction ? `.${fraction}` : ''}${exponent}`,
    // "1 day" and "2 days" have one unit.
    unit: prefix + suffix.replace(/(?<=\p{L}{2})s$/u, ''),
  };
}

/** A bare number, or a sum of money. Any other unit may change what a column holds for it, as "15%" does. */
export function readPrintedNumber(printed: string, mark: DecimalMark): string | undefined {
  const amount = readAmount(printed, mark);
  return amount && (amount.unit === '' || isCurrency(amount.unit)) ? amount.number : undefined;
}

let currencyCodes: Set<string> | undefined;

function isCurrency(unit: string): boolean {
  return IS_CURRENCY_SIGN.test(unit) || (currencyCodes ??= new Set(Intl.supportedValuesOf('currency'))).has(unit);
}
