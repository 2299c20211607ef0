import { createTransport } from 'nodemailer';
import { When } from 'spec-run';
import { parse } from 'yaml';

/** The doc string is nodemailer's message, in YAML. SITE stands for the site's address. */
When('the site sends this email:', { takes: 'doc string', effect: 'none' }, async function (text: string) {
  const site = text.includes('SITE') ? new URL(await this.browser.address()).origin : '';
  const message = parse(text.replaceAll('SITE', site));
  const port = Number((await this.http.send('GET', '/mail-port')).text);
  await createTransport({ host: '127.0.0.1', port }).sendMail({
    from: 'site@example.test',
    ...message,
  });
});
