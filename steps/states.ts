import type { State, Target } from '../src/index.js';
import { browserSteps, POLARITIES } from './define.js';

const step = browserSteps("An element's state", { everyItem: true });

/** Each with what it means, and an element for its example. */
const STATES = {
  visible: ['It can be seen, if need be after scrolling.', 'coupon'],
  hidden: ['It is invisible or absent. Whatever contains it must be there.', 'coupon'],
  enabled: ['It is not disabled, nor inside something that is.', 'coupon'],
  disabled: ['It, or something around it, is disabled.', 'coupon'],
  checked: ['The checkbox, switch or radio button is ticked.', 'gift wrap'],
  unchecked: ['It is not ticked.', 'gift wrap'],
  focused: ["It has the keyboard's focus.", 'coupon'],
  empty: ['It has no value; a collection has no items.', 'coupon'],
} satisfies Partial<Record<State, string[]>>;

const OVERRIDABLE_STATES: Record<Exclude<State, keyof typeof STATES>, string[]> = {
  selected: ['The page marks this tab, option, row or link as the chosen one.', 'billing'],
  expanded: ['The section, menu or dropdown says that it is open.', 'details'],
  collapsed: ['It says that it is closed.', 'details'],
  valid: ['Neither the browser nor the page marks the field, or any field of the form, as wrong.', 'postcode'],
  invalid: ['The browser or the page marks it as wrong.', 'postcode'],
  required: ['The field is marked as one that must be filled in.', 'postcode'],
  'read-only': ['The field shows its content, and lets nobody change it.', 'postcode'],
  'in view': ['Some of it is in the window now, with no scrolling.', 'footer'],
  covered: ['Something else lies over its middle.', 'checkout'],
  loaded: ['Its images, video or frame have arrived, and nothing in it is busy.', 'photo'],
};

for (const [state, [summary, name]] of Object.entries({ ...STATES, ...OVERRIDABLE_STATES })) {
  for (const { should, not } of POLARITIES) {
    step(
      `{target} ${should} be ${state}`,
      summary!,
      `Then "${name}" ${should} be ${state}`,
      ({ browser }, target: Target) => browser.element(target).shouldBeIn(state as State, { not }),
      { overridable: not || state in OVERRIDABLE_STATES },
    );
  }
}
