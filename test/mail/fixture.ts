import { packagePath } from '../../src/common/package-root.js';
import { scratchProject } from '../project.js';

export const ARRIVES = 'an email to "ada@example.test" should arrive';
export const NONE = 'no email to "ada@example.test" should arrive';
export const HURRY = 'I send a POST request to "/hurry"';
export const INVITE = ['I go to "/"', 'I click the "Invite" button'];
export const FOLLOW = [
  ...INVITE,
  ARRIVES,
  'I act as "Bob"',
  'I go to "/bob"',
  'I follow the "Confirm" link in the email',
  'the address should be "/confirmed"',
  'the page should contain "user=bob"',
];

export function mailProject(files, settings = 'mail: true') {
  const yaml = `baseUrl: http://127.0.0.1:\${port}
timeout: 60s
app:
  command: node ${JSON.stringify(packagePath('test/mail/app.js'))}
  env: { PORT: "\${port}", SMTP_PORT: "\${mailPort}", KEY: "\${env.API_KEY}" }
${settings}`;
  return scratchProject({ 'spec-run.yaml': yaml, '.env': 'API_KEY=Quince-4711', ...files });
}
