// Everyday wordings that can mean only one step. Whatever could mean two belongs in hints.ts.
import { LONGEST_MASKED } from './masked.js';
import { Phrase } from './phrase.js';

const ORDINALS = ['second', 'third', 'fourth', 'fifth', 'sixth', 'seventh', 'eighth', 'ninth', 'tenth'];

/** Each rule works on what those above it have left, so they combine. */
const TABLE: [RegExp, string][] = [
  // Grammar
  [/(?<verb>should|must|do|does|is|are)n['’]?t/, '{verb} not'],
  [/can['’]t|cannot/, 'can not'],
  [/^I['’]m/, 'I am'],
  [/must/, 'should'],
  [/^(?!I )(?<start>.+ )?(?<verb>should) no longer/, '{start}{verb} not'],
  [
    /^(?!.* (should|is|are|has|contains) )(?=(click|double|right|hover|scroll|drag|move|type|enter|input|fill|paste|clear|press|hit|check|uncheck|tick|untick|select|deselect|unselect|choose|pick|upload|attach|open|go|visit|navigate|follow|reload|refresh|accept|dismiss|answer|switch|close|act|remember|save|store|resize|take|set|delete|send|add|run|roll|query|see|should (not )?(see|be on))\b)(?<verb>[\w-]+)/,
    'I {verb}',
  ],
  [/^I (can see|see)/, 'I should see'],
  [/^I (do not|can not|no longer|should no longer) see/, 'I should not see'],

  // Checks with no "should"
  [
    /^(I )?expect (that )?{rest} (not to|to not)(?= (be|have|contain|equal|match|include|exist|show))/,
    '{rest} should not',
  ],
  [/^(I )?expect (that )?{rest} to(?= (be|have|contain|equal|match|include|exist|show))/, '{rest} should'],
  // "is loaded" is also said of data, and "the … table is empty" of the database.
  [
    /^(?!I |.*\bshould\b)(?<subject>.+?) (is|are){not}(?! loaded|(?<=table (is|is not)) empty)/,
    '{subject} should{not} be',
  ],
  [/^(?<start>I (verify|check|assert|expect|should see) .+?) (is|are){not}/, '{start} should{not} be'],
  [
    /^(?!.*\bshould\b)(?<subject>.+?) (does|do) not(?= (have|contain|equal|match|include|exist|offer))/,
    '{subject} should not',
  ],
  [/^(?!.*\bshould\b)(?<subject>.+?) has/, '{subject} should have'],
  [
    /^(?!.*\bshould\b)(?<subject>.+?) (?<verb>contain|equal|match|include|exist|offer|show|say|appear|disappear)e?s/,
    '{subject} should {verb}',
  ],
  [/^(I )?(verify|check|assert|expect|should see) (that )?(?=.+ should )(?<first>\S+)/, '{first}'],

  // Targets
  [/(text ?(box|field|area|input)|input (box|field))|(?<=(the|") )input/, 'field'],
  [/(check|tick) box|tickbox/, 'checkbox'],
  [/radio(?! button)|radiobutton/, 'radio button'],
  [/drop[- ]?down (list|menu)|drop[- ]down|combo ?box|(?<=(^|the |a |have |" ))select( box| list)?/, 'dropdown'],
  [/iframe/, 'frame'],
  [/(within|inside( of)?)(?= (the |item |row |"))/, 'in'],
  [/(the|an?) (?<noun>{kind}|element) (named |called |labell?ed )?{text}/, 'the {text} {noun}'],
  [/(?<!" )(?<noun>(radio )?button|link|field|checkbox|dropdown|heading|image|element) {text}/, 'the {text} {noun}'],
  [
    /(?<!the )(an? )?{text} (?<noun>(radio )?button|link|field|checkbox|dropdown|heading|image|tab|element)/,
    'the {text} {noun}',
  ],
  ...ORDINALS.map((word, index): [RegExp, string] => [new RegExp(`${word}(?= (item|row|option))`), `${index + 2}th`]),
  [/(the )?{number}(st|nd|rd|th) (?<noun>item|row|option)/, '{noun} {number}'],
  [/(the )?first option/, 'option 1'],
  [/(?<!the )(?<which>first|last) (?<noun>item|row)/, 'the {which} {noun}'],
  [/each (?<noun>item|row)/, 'every {noun}'],

  // The page's own parts
  [/(the )?(current )?(page )?(url|address|location)( of the page)?(?= should| as )/, 'the address'],
  [/(?<=^|in )(the )?(current )?(page )?title( of the page)?/, 'the title'],
  [/^(the current )?page(?= should| status)/, 'the page'],
  [
    /(?<=^I (accept|confirm|dismiss|cancel|answer) )(the )?((confirm|confirmation|alert|browser) dialog|alert|confirm|prompt|dialog)/,
    'the dialog',
  ],
  [/(?<!the )cookie(?= ")/, 'the cookie'],
  [/the {text} cookie/, 'the cookie {text}'],
  [/status code/, 'status'],

  // Seeing. A quoted text with no noun beside it is words on the page.
  [
    /^I should{not} see (the text |text )?{text}( on the page)?(?=( ignoring case)?$)/,
    'the page should{not} contain {text}',
  ],
  [
    /^I should{not} see (the text |text )?{text} in (?<place>{target}|the title|the {text2} element)(?=( ignoring case)?$)/,
    '{place} should{not} contain {text}',
  ],
  [
    /^I should{not} see (?!"|the text )(?<thing>{target}|the {text} element)( on the page)?$/,
    '{thing} should{not} be visible',
  ],
  [/^I should{not} be on {address}$/, 'the address should{not} be {address}'],
  [/^the page should have no (content|text)/, 'the page should not contain'],
  [/^the page should{not} have (the )?(content|text)/, 'the page should{not} contain'],
  [/(?<!(contains?|have|has|no|see) )the {text} element/, '{text}'],
  [/(?<!(contains?|have|has|no|see) )the {text}(?=$| (should|of|in|into|from|with|to|as) )/, '{text}'],

  // States and values
  [/^(the )?(text|value) of {target}(?= should)/, '{target}'],
  [/be (displayed|shown|visible)( on the page)?|appear$/, 'be visible'],
  [/be invisible|disappear$/, 'be hidden'],
  [/be (?<un>(un)?)ticked/, 'be {un}checked'],
  [/(?<box>checkbox|radio button) should{not} be selected/, '{box} should{not} be checked'],
  [/be read ?only/, 'be read-only'],
  [/be blank/, 'be empty'],
  [/be in (the )?viewport/, 'be in view'],
  [/have (the )?focus/, 'be focused'],
  [/should{not} ((be )?equal( to)?|have (the )?value)(?= ")/, 'should{not} be'],
  [/contain (the )?text(?= ")/, 'contain'],
  [/have (an? )?(?<noun>class|attribute|style)/, 'have the {noun}'],
  [/(greater|higher) than/, 'more than'],
  [/have less than/, 'have fewer than'],
  [/have exactly/, 'have'],
  // A table that is not said to be on the page is the database's.
  [/(?<!table )(?<start>should have( [a-z ]+)? (\d+|no|"[^"]*")) rows?$/, '{start} items'],
  [/have no items/, 'have 0 items'],
  [/(?<order>ascending|descending) order|in (?<order2>ascending|descending) order/, '{order}{order2}'],

  // Going places
  [/^I (am on|visit|open|(go|navigate|browse) to)( the)?( page| url)? {address}( url)?$/, 'I go to {address}'],
  [/^I (am on|visit|open|(go|navigate|browse) to)( the)? (?!{address}){text} page/, 'I open the {text} page'],
  [/^I (refresh|reload)( the)?( current)?( page)?$/, 'I reload the page'],
  [/^I (go|move|navigate) (?<way>back|forward)(ward)?s?( one page)?$/, 'I go {way}'],
  [/^I close( the)?( current)? tab/, 'I close the tab'],

  // The pointer
  [/^I (?<how>double|right) ?click/, 'I {how}-click'],
  [/^I (?<verb>(double-|right-)?click) on/, 'I {verb}'],
  [/^I (press(?= the {text} button)|follow(?= the {text2} link))/, 'I click'],
  [/^I (hover( on| over)?|move (the )?(mouse|cursor) (over|to))/, 'I hover over'],
  [/^I scroll {target} into view/, 'I scroll to {target}'],
  [/^I scroll( the)?( page)?( up| down)? to( the)? (?<end>top|bottom)( of the page)?/, 'I scroll to the {end}'],
  [/^I drag( and drop)? {target} (to|onto)/, 'I drag {target} to'],

  // Forms
  [/^I fill( in| out)? {target} with {text}$/, 'I type {text} into {target}'],
  [/^I fill in {text} for {target}$/, 'I type {text} into {target}'],
  [/^I (type|enter|input)( the)?( text)? {text} (in|into|in to)/, 'I type {text} into'],
  [/^I paste {text} in/, 'I paste {text} into'],
  [/^I fill (in|out)( the following| the form( with)?)?$/, 'I fill in'],
  [/^I (?<un>(un)?)tick/, 'I {un}check'],
  [/^I (select|choose|pick)(?= the {text} (checkbox|radio button))/, 'I check'],
  [/^I (unselect|deselect)(?= the {text} checkbox)/, 'I uncheck'],
  [/^I (choose|pick)(?= .+ from )/, 'I select'],
  [/^I unselect/, 'I deselect'],
  [/^I (?<verb>(de)?select) (the |option )?{text}( option)? (from|in)/, 'I {verb} {text} from'],
  [/^I (attach|upload)( the)?( file)? {text} (to|into)/, 'I upload {text} to'],
  [/^I (press|hit)( the)? (key {text}|{text2} key)/, 'I press {text}{text2}'],

  // The rest
  [/^I (remember|save|store)( the)? (text|value) of/, 'I remember the value of'],
  [/^I (save|store)(?= the (address|number of items))/, 'I remember'],
  [/^I confirm(?= the dialog)/, 'I accept'],
  [/^I cancel(?= the dialog)/, 'I dismiss'],
  [/^I (clear|delete)( all)?( the)? cookies/, 'I clear the cookies'],
  [/^I take screenshot/, 'I take a screenshot'],
  [/^I resize( the)?( browser)? window to {number} ?(x|by) ?{number2}/, 'I resize the window to {number}x{number2}'],
];

export const REWRITES = TABLE.map(([pattern, template]) => ({ phrase: new Phrase(pattern), template }));

/** The masked words of a step as a built-in one would have them. They may still be no step. */
export function rewrite(words: string, rules = REWRITES): string {
  if (words.length > LONGEST_MASKED) return words;
  return rules.reduce((text, { phrase, template }) => phrase.replace(text, template), inPlainCase(words));
}

/** `Click Button`, `click_button` and `clickButton` are all `click button`. */
export function inPlainCase(words: string): string {
  return words
    .replace(/(?<=[a-z])(_|(?=[A-Z][a-z]))/g, ' ')
    .replace(/[A-Za-z]+/g, (word) => word.toLowerCase())
    .replace(/\b(i|sql|(?<=\bsend (an? )?)(?!an? |the )[a-z]+(?= request))\b/g, (word) => word.toUpperCase())
    .replace(/\bjava ?script\b/g, 'JavaScript');
}
