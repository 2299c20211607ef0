import { stepsWith } from '../capabilities/capability.js';
import type { StepDefinition, StepOptions } from '../vocabulary/definition.js';
import type { Mail } from './mail.js';

const define = stepsWith<{ mail: Mail }>();

/** `check` follows each of these effects in checks.ts. */
type MailEffect = 'names mail address' | 'reads mail' | 'follows mail link' | 'remembers value';

function step(
  wording: string,
  { effect, ...texts }: Pick<StepOptions, 'summary' | 'example'> & { effect: MailEffect },
  handler: Parameters<typeof define>[2],
): StepDefinition {
  const uses = effect === 'follows mail link' ? ['mail', 'browser'] : ['mail'];
  return define(wording, { ...texts, topic: 'Mail', effect, uses, overridable: true }, handler);
}

const ARRIVAL_STEPS = [
  step(
    'an email to {string} should arrive',
    {
      effect: 'names mail address',
      summary: 'Waits for an email to this address, under To, Cc or Bcc. From then on it is "the email".',
      example: 'Then an email to "ada@example.test" should arrive',
    },
    function (to: string) {
      return this.mail.expectArrival({ to });
    },
  ),

  step(
    'an email to {string} should arrive with the subject {string}',
    {
      effect: 'names mail address',
      summary: 'The same, for an email with this whole subject.',
      example: 'Then an email to "ada@example.test" should arrive with the subject "Welcome"',
    },
    function (to: string, subject: string) {
      return this.mail.expectArrival({ to, subject });
    },
  ),

  step(
    'an email to {string} should arrive with a subject containing {string}',
    {
      effect: 'names mail address',
      summary: 'The same, for a part of the subject.',
      example: 'Then an email to "ada@example.test" should arrive with a subject containing "Your order"',
    },
    function (to: string, subjectContaining: string) {
      return this.mail.expectArrival({ to, subjectContaining });
    },
  ),

  step(
    'exactly {int} email(s) to {string} should arrive',
    {
      effect: 'names mail address',
      summary: 'Counts the emails to this address since the scenario began.',
      example: 'Then exactly 1 email to "ada@example.test" should arrive',
    },
    function (count: number, to: string) {
      return this.mail.expectCount({ to }, count);
    },
  ),

  step(
    'no email to {string} should arrive',
    {
      effect: 'names mail address',
      summary: "Waits for the page's answer, and checks that this address has had no email since the scenario began.",
      example: 'Then no email to "ada@example.test" should arrive',
    },
    function (to: string) {
      return this.mail.expectCount({ to }, 0);
    },
  ),

  step(
    'no email to {string} should arrive with the subject {string}',
    {
      effect: 'names mail address',
      summary: 'The same, but emails with other subjects may come.',
      example: 'Then no email to "ada@example.test" should arrive with the subject "Welcome"',
    },
    function (to: string, subject: string) {
      return this.mail.expectCount({ to, subject }, 0);
    },
  ),

  step(
    'no email should arrive',
    { effect: 'reads mail', summary: 'Checks that nobody has had an email.', example: 'Then no email should arrive' },
    function () {
      return this.mail.expectCount({}, 0);
    },
  ),
];

const TEXT_STEPS = [false, true].flatMap((ignoreCase) => {
  const ending = ignoreCase ? ' ignoring case' : '';
  const anyCase = 'The same, in capitals or not.';
  return [
    step(
      `the email should contain {string}${ending}`,
      {
        effect: 'reads mail',
        summary: ignoreCase ? anyCase : 'Checks part of the text that a person sees in the email.',
        example: `Then the email should contain "Thank you"${ending}`,
      },
      function (part: string) {
        return this.mail.expectText(part, { ignoreCase });
      },
    ),

    step(
      `the email should not contain {string}${ending}`,
      {
        effect: 'reads mail',
        summary: ignoreCase ? anyCase : 'Checks that the words are not in its text, its subject or its plain version.',
        example: `Then the email should not contain "undefined"${ending}`,
      },
      function (part: string) {
        return this.mail.expectNoText(part, { ignoreCase });
      },
    ),
  ];
});

const READING_STEPS = [
  step(
    'the email should have the attachment {string}',
    {
      effect: 'reads mail',
      summary: 'Checks that a file of this name is attached. A * stands for anything.',
      example: 'Then the email should have the attachment "invoice-*.pdf"',
    },
    function (name: string) {
      return this.mail.expectAttachment(name);
    },
  ),

  step(
    'the email should not have the attachment {string}',
    {
      effect: 'reads mail',
      summary: 'Checks that no file of this name is attached, in capitals or not.',
      example: 'Then the email should not have the attachment "*.csv"',
    },
    function (name: string) {
      return this.mail.expectAttachment(name, { not: true });
    },
  ),

  step(
    'the email should be from {string}',
    {
      effect: 'names mail address',
      summary: 'Checks the address under From.',
      example: 'Then the email should be from "shop@example.test"',
    },
    function (address: string) {
      return this.mail.expectSender(address);
    },
  ),

  step(
    'I follow the {string} link in the email',
    {
      effect: 'follows mail link',
      summary:
        "Opens the link with these words in the current user's tab. Say which page that is with: I should be on.",
      example: 'When I follow the "Confirm" link in the email',
    },
    function (words: string) {
      return this.mail.followLink({ words });
    },
  ),

  step(
    'I follow the link containing {string} in the email',
    {
      effect: 'follows mail link',
      summary: 'The same, for a link that is named by a part of its address.',
      example: 'When I follow the link containing "/confirm" in the email',
    },
    function (containing: string) {
      return this.mail.followLink({ containing });
    },
  ),

  step(
    'I follow the link in the email',
    {
      effect: 'follows mail link',
      summary: 'The same, for an email with only one link.',
      example: 'When I follow the link in the email',
    },
    function () {
      return this.mail.followLink();
    },
  ),

  step(
    'I remember the code in the email as {string}',
    {
      effect: 'remembers value',
      summary: "Keeps the email's one run of 4 to 8 digits, for use as ${name}.",
      example: 'When I remember the code in the email as "code"',
    },
    async function (name: string) {
      this.values.remember(name, await this.mail.code());
    },
  ),

  step(
    'I remember the code after {string} in the email as {string}',
    {
      effect: 'remembers value',
      summary: 'The same, for an email that holds other numbers too. The code comes right after these words.',
      example: 'When I remember the code after "Your code is" in the email as "code"',
    },
    async function (after: string, name: string) {
      this.values.remember(name, await this.mail.code(after));
    },
  ),
];

export const MAIL_STEPS = [...ARRIVAL_STEPS, ...TEXT_STEPS, ...READING_STEPS];
