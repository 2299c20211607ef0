// What a release does to a page. Some changes keep a trace of the old name, and some keep none.
const OTHER_WORDS = ['Proceed', 'Overview', 'Manage', 'Details', 'Continue', 'Browse', 'Choose', 'Begin', 'Summary'];

export function seeded(seed) {
  let state = seed;
  const next = () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), 1 | state);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
  const shuffled = (all) =>
    all
      .map((each) => [next(), each])
      .sort(([a], [b]) => a - b)
      .map(([, each]) => each);
  return { next, shuffled, pick: (all) => all[Math.floor(next() * all.length)] };
}

const NEW_NAMES = {
  prefixed: (old) => `app-${old}`,
  suffixed: (old) => `${old}-v2`,
  restyled: (old) => (old.includes('-') ? old.replaceAll('-', '_') : `js_${old}`),
  renamed: (_, random) => `${random.pick(OTHER_WORDS)}-${random.pick(OTHER_WORDS)}`.toLowerCase(),
  generated: (_, random) => `x${Math.floor(1e8 + random.next() * 1e9).toString(36)}417`,
};

const NEW_LABELS = {
  lengthened: (old, random) => `${old} ${random.pick(['now', 'here', 'options', 'first'])}`,
  recased: (old) => (old === old.toUpperCase() ? old.toLowerCase() : old.toUpperCase()),
  reworded: (old, random) =>
    old.includes(' ') ? old.replace(/\S+$/, random.pick(OTHER_WORDS).toLowerCase()) : `Your ${old}`,
  replaced: (_, random) => random.pick(OTHER_WORDS),
};

/** The page keeps its looks, as it would if its style sheet had been changed too. */
function keepLooks(element, work) {
  const { display, cssFloat, position, width, height } = getComputedStyle(element);
  work();
  Object.assign(
    element.style,
    { display, cssFloat, position },
    display === 'inline' ? {} : { minWidth: width, minHeight: height },
  );
}

const CHANGES = {
  id(elements, random, locator) {
    const attribute = locator?.kind === 'testid' ? 'data-testid' : 'id';
    const how = random.pick(Object.keys(NEW_NAMES));
    for (const element of elements.filter((each) => each.hasAttribute(attribute))) {
      const [labels, name] = [
        [...(element.labels ?? [])],
        NEW_NAMES[how](element.getAttribute(attribute), seeded(how.length + element.getAttribute(attribute).length)),
      ];
      keepLooks(element, () => element.setAttribute(attribute, name));
      for (const label of labels) if (label.htmlFor) label.htmlFor = element.id;
    }
    return `id ${how}`;
  },
  class(elements, random, locator) {
    const old = locator?.value.slice(1) ?? elements[0].classList[0];
    const how = random.pick(Object.keys(NEW_NAMES));
    const name = old && NEW_NAMES[how](old, random);
    for (const element of old ? elements : []) keepLooks(element, () => element.classList.replace(old, name));
    return `class ${how}`;
  },
  wrapper(elements, random) {
    const tag = random.pick(['div', 'span']);
    for (const element of elements.filter((each) => !each.matches('tr, td, th, li'))) {
      const wrapper = Object.assign(document.createElement(tag), { className: 'layout-slot' });
      element.replaceWith(wrapper);
      wrapper.append(element);
    }
    return 'wrapped';
  },
  label(elements, random) {
    const [how, seed] = [random.pick(Object.keys(NEW_LABELS)), random.next() * 1e9];
    const reword = (old) => NEW_LABELS[how](old.trim(), seeded(seed));
    for (const element of elements) {
      const holder = element.labels?.[0] ?? document.getElementById(element.getAttribute('aria-labelledby')) ?? element;
      const walker = document.createTreeWalker(holder, NodeFilter.SHOW_TEXT, (node) =>
        /\p{L}/u.test(node.data) && !node.parentElement.closest('select, textarea') ? 1 : 3,
      );
      if (element.ariaLabel) element.ariaLabel = reword(element.ariaLabel);
      else if (element.matches('input[type=submit], input[type=button]')) element.value = reword(element.value);
      else if (walker.nextNode()) walker.currentNode.data = reword(walker.currentNode.data);
    }
    return `label ${how}`;
  },
};

/** Breaks the locator and, one time in three, changes something else about the element too. */
export function change(elements, { cause, locator, list }, random) {
  const done = [CHANGES[cause](elements, random, locator)];
  const others = Object.keys(CHANGES).filter((other) => other !== cause && !(list && other === 'label'));
  if (random.next() < 1 / 3) done.push(CHANGES[random.pick(others)](elements, random));
  return done.join(', ');
}

export function remove(elements, random) {
  const withLabel = random.next() < 0.7;
  for (const element of elements)
    for (const each of [...(withLabel ? (element.labels ?? []) : []), element]) each.remove();
  return 'removed';
}
