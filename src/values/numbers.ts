// Numbers are handled as text throughout, so that no digit is lost.

const PLAIN = /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i;

/** `+019.90` and `1.99e1` are both `19.9`. Gives nothing for what is not a number. */
export function canonicalNumber(text: string): string | undefined {
  const [, sign, whole = '', fraction = '', exponent = '0'] = PLAIN.exec(text) ?? [];
  if (whole + fraction === '') return undefined;
  const point = whole.length + Number(exponent);
  const digits = '0'.repeat(Math.max(0, -point)) + (whole + fraction).padEnd(point, '0');
  const before = digits.slice(0, Math.max(0, point)).replace(/^0+/, '') || '0';
  const after = digits.slice(Math.max(0, point)).replace(/(?<!0)0+$/, '');
  const size = after ? `${before}.${after}` : before;
  return sign === '-' && size !== '0' ? `-${size}` : size;
}

/** Negative, zero or positive, as for sorting. Both are canonical. */
export function compareNumbers(a: string, b: string): number {
  const places = Math.max(...[a, b].map((number) => number.split('.')[1]?.length ?? 0));
  const [left, right] = [a, b].map((number) => {
    const [whole, fraction = ''] = number.split('.');
    return BigInt(whole + fraction.padEnd(places, '0'));
  });
  return Number(left! > right!) - Number(left! < right!);
}
