import type { Capability } from '../capabilities/capability.js';
import { mailChecks } from './checks.js';
import type { Mail } from './mail.js';
import { compileMail, declareMailPort, refuseSharedPort } from './settings.js';
import { MAIL_STEPS } from './steps.js';

export const mailCapability: Capability<Mail> = {
  name: 'mail',
  steps: MAIL_STEPS,
  declareValues: declareMailPort,
  settings: compileMail,
  checks: async () => mailChecks,
  refuseSharing: refuseSharedPort,
  missing: 'This step needs mail to be caught. Add "mail: true" to spec-run.yaml.',

  async open(_, settings) {
    if (!settings.mail) return undefined;
    return (await import('./open.js')).openMail(settings.mail);
  },
};
