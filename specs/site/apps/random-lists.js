/* global query, $ */
const WORDS = ['Fig', "O'Neil", '"quoted"', '[x]', 'Crème', '🍐', 'a b', 'Figs'];
const MOMENTS = [
  'pointerover',
  'pointerdown',
  'mousedown',
  'pointerup',
  'mouseup',
  'focusin',
  'keydown',
  'beforeinput',
  'input',
  'keyup',
];
const depth = Number(query.get('depth'));

let seed = Number(query.get('seed'));
const random = () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
const below = (count) => Math.floor(random() * count);
const oneOf = (choices) => choices[below(choices.length)];
const shuffled = (items) =>
  items
    .map((item) => [random(), item])
    .sort((a, b) => a[0] - b[0])
    .map(([, item]) => item);

// The same keys stand under every parent, so only the outer keys tell two leaves apart.
const newItem = (name, outer) => {
  const path = [...outer, name];
  return { name, path, note: '', pick: 'a', items: path.length < depth ? newItems(path) : undefined };
};
const newItems = (outer) => shuffled(WORDS.slice(0, depth === 1 ? 8 : 6 - depth)).map((name) => newItem(name, outer));
const root = { path: [], items: newItems([]) };
const everything = (item = root) => [item, ...(item.items ?? []).flatMap((inner) => everything(inner))];

const LEAF =
  '<button>Go</button> <input size="8"> <select><option>a</option><option>b</option></select> <span class="grip">::</span>';

function fill(node, item, how) {
  if (how === 'refill' || !node.firstChild)
    node.innerHTML = `<b class="name${item.path.length}"></b> ${item.items ? '<ul></ul>' : LEAF}`;
  node.item = item;
  node.className = `level${item.path.length}`;
  if (depth === 1) node.role = 'row';
  node.dataset.path = JSON.stringify(item.path);
  node.firstChild.textContent = item.name;
  if (item.items) draw(node.lastChild, item.items, how);
  else
    for (const [css, value] of [
      ['input', item.note],
      ['select', item.pick],
    ])
      if (node.querySelector(css).value !== value) node.querySelector(css).value = value;
  return node;
}

function draw(list, items, how) {
  const old = [...list.children];
  const fresh = () => document.createElement('li');
  if (how === 'rebuild') return list.replaceChildren(...items.map((item) => fill(fresh(), item, how)));
  if (how === 'move')
    return list.replaceChildren(
      ...items.map((item) => fill(old.find((node) => node.item === item) ?? fresh(), item, how)),
    );
  items.forEach((item, index) => fill(old[index] ?? list.appendChild(fresh()), item, how));
  old.slice(items.length).forEach((node) => node.remove());
}

const hits = [];
let inserted = 0;

function show(how) {
  draw($('#top'), root.items, how);
  $('#state').dataset.json = JSON.stringify(
    everything()
      .filter((item) => !item.items)
      .map(({ path, note }) => ({ path, note })),
  );
}

/** `spared` is the item being pressed: a page that removes it in its own press handler has acted on the press. */
function disturb(spared) {
  const parent = oneOf(everything().filter((item) => item.items));
  const kind = random();
  const victim = oneOf(parent.items);
  if (kind < 0.15 && parent.items.length < 8)
    parent.items.splice(below(parent.items.length), 0, newItem(`New ${++inserted}`, parent.path));
  else if (kind < 0.3 && parent.items.length > 2 && !everything(victim).includes(spared))
    parent.items = parent.items.filter((item) => item !== victim);
  else
    for (const each of kind < 0.7 ? [parent] : everything().filter((item) => item.items))
      each.items = shuffled(each.items);
  show(oneOf(['rebuild', 'move', 'recycle', 'recycle', 'refill']));
}

function log(type, ...items) {
  hits.push({ type, paths: items.map((item) => item?.path) });
  $('#hits').dataset.json = JSON.stringify(hits);
}

const itemOf = ({ target }) => target.closest('li')?.item;
const on = (type, css, listener) =>
  $('#top').addEventListener(type, (event) => event.target.matches(css) && listener(itemOf(event), event.target));

on('mousedown', 'button', (item) => log('press', item));
on('click', 'button', (item) => log('click', item));
on('input', 'input', (item, { value }) => {
  item.note = value;
  log('key', item);
  show('recycle');
});
// A redraw between `input` and `change` would otherwise put the old choice back, which a step rightly reports.
on('input', 'select', (item, { value }) => (item.pick = value));
on('change', 'select', (item, { value }) => {
  item.pick = value;
  log('choice', item);
});

// As careless libraries do, it holds the node, and asks only at the drop which item that is.
let carried;
on('pointerdown', '.grip', (_, grip) => (carried = grip.closest('li')));
document.addEventListener('pointercancel', () => (carried = undefined));
document.addEventListener(
  'pointerup',
  (event) => {
    if (carried) log('drop', carried.item, itemOf(event));
    carried = undefined;
  },
  true,
);

let pointerAt;
for (const type of MOMENTS) {
  $('#top').addEventListener(type, (event) => {
    if (type === 'pointerover') {
      // A redraw under a resting pointer sends this too. The page must come to rest between two actions.
      if (pointerAt === `${event.screenX} ${event.screenY}`) return;
      pointerAt = `${event.screenX} ${event.screenY}`;
    }
    if (random() > (/key|input/.test(type) ? 0.08 : 0.2)) return;
    if (random() < 0.5) disturb(event.target.closest('li')?.item);
    else setTimeout(disturb);
  });
}
log('start');
show('rebuild');
