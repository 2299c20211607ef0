import fc from 'fast-check';
import { expect, test } from 'vitest';
import { StepFailure } from '../../src/common/errors.js';
import { runtimeScript } from '../../src/browsing/runtime-script.js';
import { useSpecsSite } from './rig.js';

const browse = useSpecsSite();

const SEED = Number(process.env.SEED ?? 1);
const ROUNDS = Number(process.env.ROUNDS ?? 1);

/** Sends each guard off duty as soon as aim is taken, and calls every gesture delivered. */
const WITHOUT_GUARD = `${runtimeScript()};{
  const { call } = __specRun;
  __specRun.call = async (method, json) => {
    if (method === 'watch' || method === 'finish') return '{"state":"delivered"}';
    const answer = await call(method, json);
    if (method === 'look' && !json.includes('"change"')) await call('finish', '{}');
    return answer;
  };
}`;

const action = fc.record({
  kind: fc.constantFrom('click', 'click', 'click', 'type', 'type', 'select', 'drag'),
  byPosition: fc.boolean(),
  byWords: fc.boolean(),
  picks: fc.array(fc.nat(999), { minLength: 3, maxLength: 3 }),
});

const name = (text) => ({ kind: 'name', text });
const within = (choices, part) => ({
  segments: [...choices.flatMap((choice) => [name('items'), choice]), name('leaf'), name(part)],
});
const UNMODELLED = { go: { kind: 'labelled', as: 'button', text: 'Go' }, pick: { kind: 'labelled', as: 'dropdown' } };
const inRow = (text, part) => ({ segments: [{ kind: 'words', noun: 'row', text, whole: true }, UNMODELLED[part]] });
const read = async (page, element) => JSON.parse(await page.element(element).value());
const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);

/** The third level is a list, so it is always reached by position: the item that was checked there is the one meant. */
async function chooseLeaf(page, { byPosition, picks }, depth) {
  const leaves = await read(page, 'state');
  const { path } = leaves[picks[0] % leaves.length];
  const choices = path.map((key, level) =>
    byPosition || level === 2 ? { kind: 'position', position: 1 + (picks[level] % 2) } : name(key),
  );
  expect(choices).toHaveLength(depth);
  return { choices, path: await read(page, within(choices, 'path')) };
}

async function act(page, plan, depth, serial) {
  const [other] =
    plan.kind === 'drag'
      ? [await chooseLeaf(page, { byPosition: false, picks: plan.picks.map((pick) => pick + 1) }, depth)]
      : [];
  const { choices, path } = await chooseLeaf(page, plan, depth);
  if (other && (same(other.path, path) || depth === 3)) return act(page, { ...plan, kind: 'click' }, depth, serial);
  const element = (part) =>
    page.element(plan.byWords && depth === 1 && UNMODELLED[part] ? inRow(path[0], part) : within(choices, part));
  const text = `word ${serial}`;
  const choice = plan.kind === 'select' && ((await element('pick').value()) === 'a' ? 'b' : 'a');
  const run = {
    click: () => element('go').click(),
    type: () => element('note').type(text),
    select: () => element('pick').select({ text: choice }),
    drag: () => element('grip').dragTo(within(other.choices, 'grip')),
  };
  const before = (await read(page, 'hits')).length;
  const failure = await run[plan.kind]().catch((error) =>
    error instanceof StepFailure ? error.message : Promise.reject(error),
  );
  const hits = (await read(page, 'hits')).slice(before);
  const paths = other ? [path, other.path] : [path];
  const leaves = await read(page, 'state');
  return {
    kind: plan.kind,
    failure,
    hits,
    paths,
    text,
    leaf: leaves.find((leaf) => same(leaf.path, path)),
    isGone: !paths.every((one) => leaves.some((leaf) => same(leaf.path, one))),
  };
}

function faultIn({ kind, failure, hits, paths, text, leaf, isGone }) {
  const count = (type) => hits.filter((hit) => hit.type === type).length;
  const done = count({ click: 'click', select: 'choice', drag: 'drop' }[kind]);
  if (hits.some((hit) => !same(hit.paths, paths))) return 'wrong';
  if (done > 1 || count('press') > 1 || (kind === 'type' && count('key') > text.length)) return 'doubled';
  if (failure) return isGone && done === 0 ? undefined : 'refused';
  return (kind === 'type' ? !leaf || leaf.note === text : done === 1) ? undefined : 'lost';
}

async function play(options, pages, actionsOnEach) {
  const { page, context } = await browse(options);
  const tally = { actions: 0, faults: [] };
  const games = fc.sample(
    fc.tuple(fc.nat(), fc.array(action, { minLength: actionsOnEach, maxLength: actionsOnEach })),
    { seed: SEED, numRuns: pages * ROUNDS },
  );
  for (const [index, [seed, plans]] of games.entries()) {
    const depth = 1 + (index % 3);
    context.timeout = 20_000;
    await page.open('Random', { seed: String(seed), depth: String(depth) });
    // An item that the page has removed is waited for this long.
    context.timeout = options.timeout ?? 10_000;
    for (const plan of plans) {
      const result = await act(page, plan, depth, ++tally.actions);
      const fault = faultIn(result);
      if (fault) tally.faults.push({ fault, seed, depth, ...result, hits: JSON.stringify(result.hits) });
    }
  }
  return tally;
}

test.each([
  ['Chromium', {}, 3, 20],
  ['Firefox', { name: 'firefox' }, 3, 10],
  ['WebKit', { name: 'webkit' }, 3, 6],
])(
  'in %s, no action is wrong, doubled, lost or needlessly refused',
  { timeout: 180_000 * ROUNDS },
  async (_, browser, pages, actionsOnEach) => {
    const { actions, faults } = await play({ browser }, pages, actionsOnEach);
    expect(faults).toEqual([]);
    expect(actions).toBe(pages * actionsOnEach * ROUNDS);
  },
);

test('with the guard off, the same game hits wrong items and loses actions', async () => {
  const { faults } = await play({ runtime: WITHOUT_GUARD, timeout: 200 }, 3, 15);
  expect(faults.map(({ fault }) => fault)).toEqual(expect.arrayContaining(['wrong', 'lost']));
});
