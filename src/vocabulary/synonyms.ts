// The words that testers use for the ideas in the built-in steps. They serve advice, and never accept a step.

/** Each idea, by our word for it, with the other words and phrases for it. A form in -s or -ing need not be listed. */
export const SYNONYMS: Record<string, string> = {
  should: 'must, expect, verify, assert, ensure, validate, is, are, see, look, wait, check that, make sure, has, does',
  not: 'no, never, without, free of, cannot, dont, doesnt, shouldnt, isnt, cant, neither',
  equal: 'exactly, be, same, read, say, match exactly',
  contain: 'content, mention, substring, containing, start with, end with, part',
  include: '',
  match: 'regex, regexp, pattern, regular expression',
  visible: 'displayed, shown, present, appear, seen, rendered, attached, visibility',
  hidden: 'invisible, disappear, absent, gone, missing, vanish, hide, removed, detached, stale, invisibility',
  enabled: 'clickable, active, editable',
  disabled: 'inactive, greyed out, grayed out',
  checked: 'ticked, switched on, turned on',
  unchecked: 'unticked, switched off, turned off',
  selected: 'chosen',
  unselected: 'deselected',
  focused: 'focus, focussed',
  empty: 'blank, cleared',
  expanded: 'unfolded',
  collapsed: 'folded',
  valid: '',
  invalid: '',
  required: 'mandatory',
  optional: '',
  view: 'viewport, on screen',
  more: 'greater, above, larger, bigger, higher, exceed, >',
  less: 'fewer, below, under, smaller, lower, <',
  least: 'minimum, or more, greater than or equal, >=',
  most: 'maximum, or fewer, or less, less than or equal, <=',
  ascending: 'asc, increasing, alphabetically, a to z',
  descending: 'desc, decreasing, z to a',
  sorted: 'ordered, sort',
  gained: '',
  lost: '',
  item: 'count, number, elements, entry, entries, row, record, length, collection',
  attribute: 'attr, property',
  style: 'css, css property, colour, color',
  class: 'css class',
  offer: 'option, choice',
  address: 'url, location, path, uri, redirected',
  page: 'screen, site, body, source',
  status: 'status code, http status',
  go: 'visit, navigate, browse, am on, go to',
  open: 'launch',
  reload: 'refresh',
  back: 'backward, previous page',
  forward: '',
  click: 'tap, push, follow, submit, activate',
  double: 'dbl, dblclick, twice',
  right: 'context, context menu',
  hover: 'mouse over, mouseover, cursor, move mouse, point',
  drag: 'drop, drag and drop',
  top: '',
  bottom: '',
  type: 'enter, input, fill, write, put, insert, key in',
  end: 'append',
  clear: 'erase, wipe, reset, delete, remove',
  press: 'hit, key, keyboard, send keys',
  check: 'tick, switch on, turn on, toggle on, mark, enable',
  uncheck: 'untick, switch off, turn off, toggle off, unmark, disable',
  select: 'choose, pick',
  deselect: 'unselect',
  upload: 'attach, choose file, select file',
  downloaded: 'download',
  remember: 'save, store, grab, get, capture, memorize, memorise, keep',
  dialog: 'alert, popup, pop-up, prompt, modal, confirmation',
  accept: 'confirm, ok, approve, agree',
  dismiss: 'cancel, reject, decline, deny',
  answer: 'respond, reply',
  close: '',
  tab: 'window, browser',
  resize: 'size, window size, viewport size, set window size, maximize, maximise',
  screenshot: 'snapshot, picture, screen shot, capture page screenshot, save screenshot',
  javascript: 'js, console, java script',
  null: 'not null',
  database: 'db',
  act: 'impersonate, session',
  set: 'add',
};

/** Ideas that are near one another. */
export const RELATED = [
  ['answer', 'type'],
  ['set', 'type'],
  ['contain', 'include'],
  ['go', 'open'],
  ['selected', 'checked'],
  ['close', 'dismiss'],
];

/** Each scale, with the ideas at its one end and those at the other. */
export const OPPOSITES: [string[], string[]][] = [
  [['visible'], ['hidden']],
  [['enabled'], ['disabled']],
  [
    ['checked', 'selected', 'check', 'select'],
    ['unchecked', 'unselected', 'uncheck', 'deselect'],
  ],
  [['expanded'], ['collapsed']],
  [['valid'], ['invalid']],
  [['required'], ['optional']],
  [
    ['more', 'least'],
    ['less', 'most'],
  ],
  [['ascending'], ['descending']],
  [['gained'], ['lost']],
  [['top'], ['bottom']],
  [['forward'], ['back']],
  [['accept'], ['dismiss']],
  [['open'], ['close']],
];

/** The ends that a text may mean without saying so. */
export const UNMARKED = ['visible', 'open', 'select', 'check'];

/** Words that tell no step from another. */
export const FILLERS = new Set(
  `i the a an to of in into on at for from with by as and that it its my this there than over have be been current
  element text value label field button link checkbox radio dropdown box list user we until please then do can am one
  all some any will get heading image first last every`.split(/\s+/),
);
