import { messageOf, Unavailable } from '../common/errors.js';

/** One database's trouble must not keep another from being put back. What went wrong is thrown at the end, as one. */
export async function eachInTurn<T, Result>(items: T[], work: (item: T) => Promise<Result>): Promise<Result[]> {
  const [results, errors]: [Result[], Error[]] = [[], []];
  for (const item of items) await work(item).then(results.push.bind(results), errors.push.bind(errors));
  const gravest = errors.find((error) => error instanceof Unavailable) ?? errors[0];
  if (!gravest) return results;
  throw Object.assign(gravest, { message: errors.map(messageOf).join('\n') });
}
