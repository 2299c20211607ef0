import { StepFailure, type Target } from '../src/index.js';
import { browserSteps } from './define.js';

const step = browserSteps('Clicking, hovering and dragging', { everyItem: true });

const DIRECTIONS: Record<string, [number, number]> = { left: [-1, 0], right: [1, 0], up: [0, -1], down: [0, 1] };

step(
  'I click {target}',
  'Clicks once, when it is visible, enabled, still and not covered, and never on another control inside it. If it has "opens", waits for that page.',
  'When I click "remove" of "Backpack" in "lines"',
  ({ browser }, target: Target) => browser.element(target).click(),
  { effect: 'follows opens' },
);

step(
  'I click {target} and stay on the page',
  'Clicks, and checks that this is still the same page, whatever the element "opens".',
  'When I click "checkout" and stay on the page',
  ({ browser }, target: Target) => browser.element(target).click({ stay: true }),
);

step(
  'I click {target} while holding {string}',
  'Clicks with Shift, Control, Alt, Command or "Control/Command" held. Join several with +.',
  'When I click item 2 in "results" while holding "Shift"',
  ({ browser }, target: Target, holding: string) => browser.element(target).click({ holding }),
  { effect: 'holds keys' },
);

step(
  'I double-click {target}',
  'Clicks twice.',
  'When I double-click "title"',
  ({ browser }, target: Target) => browser.element(target).doubleClick(),
  { effect: 'follows opens' },
);

step(
  'I right-click {target}',
  'Clicks with the other button.',
  'When I right-click "Backpack" in "lines"',
  ({ browser }, target: Target) => browser.element(target).rightClick(),
);

step(
  'I hover over {target}',
  'Rests the pointer on it, and leaves it there.',
  'When I hover over "menu"',
  ({ browser }, target: Target) => browser.element(target).hover(),
);

step(
  'I scroll to {target}',
  'Brings it to the middle of the window. Other steps scroll by themselves.',
  'When I scroll to "footer"',
  ({ browser }, target: Target) => browser.element(target).scrollTo(),
);

for (const edge of ['top', 'bottom'] as const) {
  step(
    `I scroll to the ${edge}`,
    'Scrolls the page, or the largest box in it where the page itself does not scroll.',
    `When I scroll to the ${edge}`,
    ({ browser }) => browser.scrollToEdge(edge),
    { overridable: true },
  );

  step(
    `I scroll to the ${edge} of {target}`,
    "Scrolls a box's own content.",
    `When I scroll to the ${edge} of "terms"`,
    ({ browser }, target: Target) => browser.element(target).scrollToEdge(edge),
    { overridable: true },
  );
}

step(
  'I move the mouse out of the window',
  'Leaves by the top edge, as someone does who is about to close the tab.',
  'When I move the mouse out of the window',
  ({ browser }) => browser.moveMouseOut(),
  { overridable: true },
);

step(
  'I drag {target} to {target}',
  'Picks it up, and lets go over the middle of the other.',
  'When I drag "Backpack" in "lines" to "wish list"',
  ({ browser }, target: Target, destination: Target) => browser.element(target).dragTo(destination),
);

step(
  'I drag {target} {int} pixel(s) {word}',
  'Drags it left, right, up or down.',
  'When I drag "handle" 120 pixels right',
  ({ browser }, target: Target, distance: number, direction: string) => {
    const [x, y] = Object.hasOwn(DIRECTIONS, direction) ? DIRECTIONS[direction]! : [];
    if (x === undefined || y === undefined) throw new StepFailure(`Drag left, right, up or down, not ${direction}.`);
    return browser.element(target).dragBy({ x: x * distance, y: y * distance });
  },
);

step(
  'I drag {target} by {int}, {int} pixels',
  'Drags it to the right and down; with a minus, to the left and up.',
  'When I drag "pin" by 40, -25 pixels',
  ({ browser }, target: Target, x: number, y: number) => browser.element(target).dragBy({ x, y }),
);
