// What `spec-run check` knows of mail.
import type { CapabilityChecks, Place } from '../check/context.js';
import { quote } from '../common/wording.js';
import { addressMistake } from './address.js';
import { emptinessMistake } from './comparable.js';
import { findMailPort, HOW_TO_CONNECT, writtenPort } from './settings.js';

export const mailChecks: CapabilityChecks = {
  step({ uses, source }, place) {
    if (!source && uses?.includes('mail')) checkSettings(place);
  },
  effects: {
    'names mail address': ({ texts: [address] }, place) => checkText(address, addressMistake, place),
    'reads mail': ({ texts: [text] }, place) => checkText(text, emptinessMistake, place),
    'follows mail link': ({ texts: [text] }, place) => {
      place.pass.pageTracker.hasVisited = true;
      checkText(text, emptinessMistake, place);
    },
  },
};

function checkText(text: string | undefined, mistakeIn: (text: string) => string | undefined, place: Place): void {
  if (text === undefined) return;
  const mistake = mistakeIn(text);
  if (mistake) place.error(place.sourceOf(quote(text)), mistake);
}

function checkSettings(place: Place): void {
  const { settings, project, collector, customCode } = place.pass.context;
  const { written } = project;
  if (collector.incomplete.has(written)) return;
  if (!settings.mail) {
    const fix = `Turn that on in spec-run.yaml, and tell the application where to send it, as in:\n  mail: true\n  ${HOW_TO_CONNECT}`;
    place.lacks(place.sourceOf(), 'This step needs mail to be caught, and the settings do not ask for that.', fix);
  } else if (writtenPort(written) === undefined && !findMailPort(written) && !/\bmail\.port\b/.test(customCode)) {
    // No mail could ever come, so "no email should arrive" would always pass.
    const fix = `Give it \${mailPort} in spec-run.yaml, as in:\n  ${HOW_TO_CONNECT}\nOr name the port that it already uses:\n  mail: { port: 2525 }`;
    place.lacks(place.sourceOf(), 'Nothing tells the application on which port its mail is caught.', fix);
  }
}
