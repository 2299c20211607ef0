// Just enough SMTP to hand an email to a server on this machine. A real shop would use a library.
import { connect } from 'node:net';
import { createInterface } from 'node:readline';

const FROM = 'shop@trailhead.test';

const part = (type, content) => [
  '--part',
  `Content-Type: ${type}; charset=utf-8`,
  'Content-Transfer-Encoding: base64',
  '',
  ...Buffer.from(String(content))
    .toString('base64')
    .match(/.{1,76}/g),
];

export async function sendMail({ to, subject, text, html }) {
  if (!process.env.SMTP_PORT) return console.log(`SMTP_PORT is not set, so this was not sent to ${to}:\n${text}`);
  const message = [
    `From: Trailhead <${FROM}>`,
    `To: ${to}`,
    `Subject: ${subject}`,
    `Date: ${new Date().toUTCString()}`,
    'MIME-Version: 1.0',
    'Content-Type: multipart/alternative; boundary=part',
    '',
    ...part('text/plain', text),
    ...part('text/html', html),
    '--part--',
    '.',
  ];
  const commands = ['HELO trailhead.test', `MAIL FROM:<${FROM}>`, `RCPT TO:<${to}>`, 'DATA', message.join('\r\n')];
  const socket = connect(Number(process.env.SMTP_PORT), '127.0.0.1');
  try {
    for await (const reply of createInterface({ input: socket })) {
      if (!/^[23]/.test(reply)) throw new Error(`The mail server said: ${reply}`);
      if (commands.length === 0) return;
      socket.write(`${commands.shift()}\r\n`);
    }
    throw new Error('The mail server hung up.');
  } finally {
    socket.end('QUIT\r\n');
  }
}
