// The states that an element can be expected to be in, or not to be in.
import type { AskedState } from '../../in-page/protocol.js';
import { aboutValue, type Expectation } from './expectations.js';

export type State =
  | 'visible'
  | 'hidden'
  | 'enabled'
  | 'disabled'
  | 'checked'
  | 'unchecked'
  | 'focused'
  | 'empty'
  | 'selected'
  | 'expanded'
  | 'collapsed'
  | 'valid'
  | 'invalid'
  | 'required'
  | 'read-only'
  | 'in view'
  | 'covered'
  | 'loaded';

const PAIRS: [State, State][] = [
  ['visible', 'hidden'],
  ['enabled', 'disabled'],
  ['checked', 'unchecked'],
  ['expanded', 'collapsed'],
  ['valid', 'invalid'],
];

function oppositeOf(state: State): State | undefined {
  return PAIRS.find((pair) => pair.includes(state))?.find((other) => other !== state);
}

export function toBeIn(written: State, { not: isNegated = false } = {}): Expectation {
  const opposite = isNegated ? oppositeOf(written) : undefined;
  const [state, not] = opposite ? [opposite, false] : [written, isNegated];
  const but = (holds: boolean, instead: string): string | undefined =>
    holds ? undefined : `should ${isNegated ? 'not ' : ''}be ${written}, but it ${instead}.`;
  switch (state) {
    case 'empty':
      return aboutValue(
        { wanted: '', wording: 'be empty', not, negative: !not },
        (value, { picture }) => value === '' && !picture,
      );
    case 'visible':
      return { state, takesGroup: true, complaint: ({ visible }) => but(visible, 'is hidden') };
    case 'hidden':
      return {
        state,
        negative: true,
        takesGroup: true,
        complaint: ({ visible, description }) => but(!visible, `is visible: ${description}`),
      };
    case 'enabled':
    case 'disabled':
      return {
        takesGroup: true,
        complaint: ({ enabled }) => but(enabled === (state === 'enabled'), `is ${oppositeOf(state)}`),
      };
    case 'focused':
      return {
        takesGroup: true,
        negative: not,
        complaint: ({ focused }) => but(focused !== not, not ? 'is' : 'is not'),
      };
    case 'checked':
    case 'unchecked':
      return {
        complaint: ({ checked, description }) =>
          checked === null
            ? but(false, `is ${description}, which is no checkbox, switch or radio button`)
            : but(
                checked === (state === 'checked'),
                `is ${checked === 'mixed' ? 'partly checked' : oppositeOf(state)}`,
              ),
      };
    default: {
      const isInverse = state === 'collapsed' || state === 'invalid';
      const instead = oppositeOf(state) ?? (not ? '' : 'not');
      return {
        ask: { askState: (isInverse ? oppositeOf(state) : state) as AskedState },
        takesGroup: true,
        negative: not || state === 'valid',
        complaint: ({ state: told }) =>
          but(told!.holds === !(not || isInverse), told!.detail ?? `is ${instead}`.trim()),
      };
    }
  }
}
