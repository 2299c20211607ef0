import type { WorkerCapability } from '../capabilities/capability.js';
import { Catcher } from './catcher.js';
import { MailEvidence } from './evidence.js';
import { Mail } from './mail.js';
import type { MailSettings } from './settings.js';

export async function openMail({ port }: MailSettings): Promise<WorkerCapability<Mail>> {
  const catcher = await Catcher.listen(port);
  return {
    async beginScenario({ context, session, isUsed }) {
      if (isUsed) await catcher.discardStragglers(context.signal);
      const inbox = catcher.openInbox(() => context.actions);
      const evidence = new MailEvidence(context);
      return {
        api: new Mail({ catcher, inbox, context, evidence, goTo: (address) => session.browsing.goTo(address) }),
        async end({ failed }) {
          await catcher.closeInbox(context.signal);
          if (failed) evidence.attach(inbox.emails);
          evidence.warnOfLate(inbox.late);
        },
      };
    },
    close: () => catcher.close().then(() => []),
  };
}
