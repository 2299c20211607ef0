// Rewrites that are likely right but not certain. They bring a text nearer to a step, for advice alone.
import { Phrase } from './phrase.js';
import { rewrite } from './rewrites.js';

const TABLE: [RegExp, string][] = [
  [/^(the |an? )?(user|visitor|customer|we|he|she) (?=should|can)(?<verb>\w+)/, 'I {verb}'],
  [/^(the |an? )?(user|visitor|customer|we|he|she) (?<verb>\w+?(ss)?)((?<=ss|ch|go)es|s)?/, 'I {verb}'],
  [/^in {target},? {rest}/, '{rest} in {target}'],
  [/^I (also|additionally|then|now|force|try to|will) (?<verb>\w+)/, 'I {verb}'],
  [/^(I )?(ensure|make sure|confirm|validate) (that )?(?<first>.+ (should|is|are))/, '{first}'],
  [/go away|vanish/, 'disappear'],
  [/^(I )?wait (for |up to |at most )?\d+ \w+ (?<word>until|for)/, 'I wait {word}'],
  [/^(?<start>(I )?wait (?!.*\b(number|count)\b).*"),? (timeout=?)?\d+ ?(s|seconds?)?$/, '{start}'],
  [/^(I )?wait for (the )?text {text}/, 'I should see {text}'],
  [/^(I )?wait (until|till|for) {rest} to (?<verb>be|have|contain|equal|appear|disappear)/, '{rest} should {verb}'],
  [/^(I )?wait (until|till) {rest}/, '{rest}'],
  [/^get {rest} (==|is)/, '{rest} should be'],
  [/^get {rest} !=/, '{rest} should not be'],
  [/^get {rest} (?<sign>\*=|[<>]=?|should)/, '{rest} should {sign}'],
  [/^I am at/, 'I am on'],

  [/{text} collection/, '{text}'],
  [
    /the {text} (region|area|block|panel|container|box|icon|label|message|banner|badge|card|widget)/,
    'the {text} element',
  ],
  [/(the )?{number}(st|nd|rd|th) (the )?{text}( element)?/, 'item {number} in {text}'],
  [/(?<=(have|contain|see) )(an? )?(?<noun>table|list|form|dialog|menu|tab) {text}/, 'the {text} {noun}'],
  [/(?<=every )element/, 'item'],
  [/(?<!" )(css|selector|xpath|locator) {text}/, 'the {text} element'],
  [/(the )?(link or button|button or link)/, ''],
  [/(the )?{text} text(?= in)/, 'the text {text}'],
  [/(the |an? )?((error|success|warning) )?message(?<!validation message) {text}/, 'the text {text}'],
  [/(the |an? )?(text (of|in) )?(the )?(alert|pop-?up)( text| message)?/, 'the alert'],
  [/(the )?(current )?(url|path|location)/, 'the address'],
  [/(the )?(page )?(source|body|html)|^the response(?= should( not)? contain)/, 'the page'],
  [/in (the )?dom/, ''],

  [/^the page should have no/, 'the page should not have'],
  [/^the page should{not} (show|display|include|say)/, 'the page should{not} contain'],
  [/^the page should{not} (have|contain) the {text} element with (the )?text/, '{text} should{not} contain'],
  [
    /^the page should have {target} with (?<name>href|src|alt|placeholder)/,
    '{target} should have the attribute "{name}" set to',
  ],
  [/^{target} should{not} have {text} selected/, '{target} should{not} be {text}'],
  [/^(?<start>I (should( not)? see|click)) {text} {text2}$/, '{start} {text} in {text2}'],
  [/^the page should{not} have (?<part>the address|(the |a )?title)/, '{part} should{not} be'],
  [
    /^the page should{not} (have|contain) {target} with (value |selected |text )?{text}/,
    '{target} should{not} be {text}',
  ],
  [
    /^(the page should (have|contain)|I should see|there should be) (?<count>((at|more|less|fewer) \w+ |exactly )?\d+) ((items|rows|elements) in )?{target}( elements| items)?/,
    '{target} should have {count} items',
  ],
  [
    /^I should{not} see in (?<place>the (address|title|alert|page)|{target}) {text}/,
    '{place} should{not} contain {text}',
  ],
  [/^I should{not} see {text} in (?<place>the (address|page))/, '{place} should{not} contain {text}'],
  [/^I should{not} see text matching/, 'I should{not} see'],
  [/^(I )?wait in the address/, 'the address should contain'],
  [/the alert(?! ")/, 'the dialog'],
  [/^the dialog should be( present)?(?= ")/, 'the dialog should say'],
  [/(contain|have|include) (the |an? )?(option {text}|{text2} option)/, 'offer {text}{text2}'],
  [/(not (?<verb>be|have)|(?<verb2>be|have) not?) more than/, '{verb}{verb2} at most'],
  [/(not (?<verb>be|have)|(?<verb2>be|have) not?) (less|fewer) than/, '{verb}{verb2} at least'],
  [/have (the )?exact text/, 'be'],
  [/^the {text} option (from|in|of) {target} should{not} be selected/, '{target} should{not} be {text}'],

  [/^I (fill|set|type)( in)? (text|value)(?= {target} with)/, 'I fill in'],
  [/^I fill( in)? {target} with {text} in {target2}/, 'I type {text} into {target} in {target2}'],
  [/^I send( the)? keys {text} to/, 'I type {text} into'],
  [/^I (upload|attach)( the)?( file)? {text} as/, 'I upload {text} to'],
  [/^I (choose|pick|select) the {text} option$/, 'I choose {text}'],
  [/^I select {text} from the {text2} radio buttons?/, 'I check the {text} radio button'],
  [/^I select options by {text} (label|text)/, 'I select from {text}'],
  [/^I (save|store|remember) {target} (text|value)/, 'I remember the value of {target}'],
  [/^I (send|make)( an?)? (?<method>GET|POST|PUT|PATCH|DELETE|get|post) request( to)?/, 'I send a {method} request to'],
  [/^I empty/, 'I clear'],
  [/^I accept the dialog with/, 'I answer the dialog with'],
  [/^I (grab|get|save|store|remember)( the)? (text|value) (from|of)/, 'I remember the value of'],
  [/^I check the {text} radio button {text2}/, 'I check the {text2} radio button'],
  [/^I select from list by index {target} {number}/, 'I select option {number} from {target}'],
  [/^(I open( the)? browser( to| at)?|new page) {address}.*/, 'I go to {address}'],
];

const GUESSES = TABLE.map(([pattern, template]) => ({ phrase: new Phrase(pattern), template }));

/** The rewrites and the guesses in turn, since each may open the way for the other. */
export function guess(words: string): string {
  return GUESSES.reduce((text, { phrase, template }) => {
    return phrase.isIn(text) ? rewrite(phrase.replace(text, template).replace(/ +/g, ' ').trim()) : text;
  }, rewrite(words));
}
