// Wordings that could mean several steps, or none. They are answered, and never accepted.
import { Phrase } from './phrase.js';

export interface Hint {
  phrase: Phrase;
  /** What may have been meant, the likeliest first. One that comes out as no step is left out. */
  templates: string[];
  note?: string;
}

const WAITS = 'No step needs to wait: each one waits for what it needs.';
const SLEEPS = `${WAITS} Take this one out.
Give something slow more time with "within", or prove that something stays so with "for".`;

/** They are matched against a step's masked words after its rewrites and guesses. The first that gives a step is shown. */
const TABLE: [RegExp, string[], string?][] = [
  [/^(I )?(wait( for)?|(fast-)?forward( the clock)?( by)?) {number} (?<unit>hours?|days?)$/, ['{number} {unit} pass']],
  [
    /^(I )?(wait|sleep|pause)(?! .*\b(address|title|dialog)\b)([^"]*| (for )?{text} (\w*seconds?|ms|minutes?))$|^(I )?sleep {text2}$|^the page should be loaded$/,
    ['"element" should be visible within 30 seconds', '"element" should be hidden for 3 seconds'],
    SLEEPS,
  ],
  [/^(I )?wait for {target}$/, ['{target} should be visible']],

  [
    /^I (am on|visit|open|(go|navigate) to)( the)? (home ?page|start page|root( page| the address)?|site)$/,
    ['I go to "/"'],
  ],
  [/^I should{not} be on( the)? home ?page$/, ['the address should{not} be "/"']],
  [/^I (am on|visit|open|(go|navigate) to)( the)?( page)? {text}$/, ['I open the {text} page', 'I go to {text}']],
  [/^I should be on( page)? {text}$/, ['I should be on the {text} page', 'the address should be {text}']],
  [/^I (click|press)( the)?( browser)? (?<way>back|forward)( button)?$/, ['I go {way}', 'I click the "{way}" button']],
  [
    /^(the )?(response )?status should be {number}$/,
    ['the page status should be {number}', 'the response status should be {number}'],
  ],

  [/^I follow {text}(?= in|$)/, ['I click the {text} link', 'I click {text}']],
  [/^I select {text}$/, ['I select {text} from "element"', 'I check {text}']],
  [/^I (choose|pick) {text}$/, ['I check {text}', 'I select {text} from "element"']],
  [/^I (?<verb>(un)?check) (the )?(box|option) {text}$/, ['I {verb} {text}']],
  [/^I set {target} to {text}$/, ['I type {text} into {target}', 'I select {text} from {target}']],
  [/^I close the (dialog|modal)$/, ['I dismiss the dialog', 'I click the "Close" button in the dialog']],
  [/^I hit {text}$/, ['I press {text}', 'I click {text}']],
  [/^I (click|press) (ok|yes) (on|in) the (dialog|pop-?up)$/, ['I accept the dialog']],
  [/^I (click|press) (cancel|no) (on|in) the (dialog|pop-?up)$/, ['I dismiss the dialog']],

  [/^I (click|open) (the )?{text}( link| button)? in the e?-?mail$/, ['I follow the {text} link in the email']],
  [/^(an?|the) e?-?mail should be (sent|delivered) to {text}$/, ['an email to {text} should arrive']],
  [
    /^(no e?-?mail should|(an?|the) e?-?mail should not) be (sent|delivered) to {text}$/,
    ['no email to {text} should arrive'],
  ],
  [/^{text} should (receive|get) an? e?-?mail$/, ['an email to {text} should arrive']],
  [/^I (should )?(receive|get) an? e?-?mail$/, ['an email to "address" should arrive']],
  [
    /^the (pdf|PDF|csv|CSV|download|workbook|spreadsheet|file)( file)? {text} should{not} contain {text2}$/,
    ['the downloaded file {text} should{not} contain {text2}'],
  ],
  [
    /^(the \w+ |requests? to )?{text} (returns?|(responds?|answers?) with)( status| an?)? {number}$/,
    ['requests to {text} are answered with status {number}'],
  ],
  [/^(I (go|am)|the (browser|network) (goes|is|should be)) (?<state>o(n|ff))[ -]?line$/, ['I go {state}line']],
  [/^((the (current )?date|today) (is|should be)|I set the (date|time|clock) to) {text}$/, ['the time is {text}']],
  [/^(I )?(advance|move) the (clock|time) (forward )?by {number} (?<unit>\w+)$/, ['{number} {unit} pass']],
  [/(?<= )should (match|equal) (the )?(screenshot|snapshot|picture|baseline) {text}$/, ['should look like {text}']],
  [
    /^(the page|there) should (have no|be no|not (have|contain)( any)?) (accessibility|a11y|axe) \w+$/,
    ['the page should be accessible'],
    'One step checks all the accessibility rules.',
  ],

  [/^I should{not} see (the |an? )?{text}$/, ['the page should{not} contain {text}', '{text} should{not} be visible']],
  [
    /^the page should{not} (have|contain) (the {text} element|(?!"){target})$/,
    ['{text}{target} should{not} be visible'],
  ],
  [/^{target} should{not} (exist|be present)$/, ['{target} should{not} be visible']],
  [
    /^{target} should{not} have (the )?(text|content) {text}$/,
    ['{target} should{not} contain {text}', '{target} should{not} be {text}'],
  ],
  [/^{text} should{not} be selected (for|in|from) {target}$/, ['{target} should{not} be {text}']],
  [/^{text} is loaded$/, ['the {text} data is loaded', '{text} should be loaded']],
  [
    /^the {text} table is empty$/,
    ['the {text} table should have 0 rows', 'the {text} table on the page should be empty'],
  ],
];

export const HINTS: Hint[] = TABLE.map(([pattern, templates, note]) => ({
  phrase: new Phrase(pattern),
  templates,
  note,
}));

/** What to say above the nearest wordings, where no hint has given a step. */
export function noteOn(words: string): string | undefined {
  return /^(I )?(wait|sleep|pause)\b/i.test(words) ? WAITS : undefined;
}
