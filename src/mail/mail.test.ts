// The catcher and the steps' code, with a real client.
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { createTransport } from 'nodemailer';
import { expect, it, onTestFinished, vi } from 'vitest';
import { Catcher } from './catcher.js';
import { openMail } from './open.js';

const ADA = { to: 'ada@example.test' };

async function worker() {
  const capability = await openMail({ port: 0, isShared: false });
  onTestFinished(() => void vi.useRealTimers());
  onTestFinished(() => capability.close());
  return async (isUsed = false) => {
    const { signal } = new AbortController();
    const context = { timeout: 0, actions: 0, signal, untilSettled: async () => {}, attach: vi.fn(), warn: vi.fn() };
    const { api: mail, end } = await capability.beginScenario({ context, session: {}, isUsed });
    const client = (options) => createTransport({ host: '127.0.0.1', port: mail.port, ...options });
    const send = (message, options) => client(options).sendMail({ from: 'a@example.test', ...ADA, ...message });
    // A check that is to pass gets all the time that it needs; one that is to fail gets none.
    const passes = (check) => ((context.timeout = 60_000), check().finally(() => (context.timeout = 0)));
    return { mail, context, client, send, passes, end: (failed = false) => end({ failed }) };
  };
}

/** A client that has begun an email to Ada, and sends the rest when it is told to. */
async function slowClient(port) {
  const socket = connect(port, '127.0.0.1');
  await once(socket, 'data');
  const say = (line) => (socket.write(`${line}\r\n`), once(socket, 'data'));
  for (const line of ['HELO a', 'MAIL FROM:<>', `RCPT TO:<${ADA.to}>`, 'DATA']) await say(line);
  return () => say('Subject: Slow\r\n\r\nHello\r\n.').then(() => socket.end());
}

it('takes any login, and knows To, Cc and Bcc', async () => {
  const { mail, context, send, passes } = await (await worker())();
  const auth = { user: 'anyone', pass: 'anything' };
  await Promise.all(['PLAIN', 'LOGIN', 'CRAM-MD5'].map((authMethod) => send({}, { auth, authMethod })));
  await passes(() => mail.expectCount(ADA, 3));
  await send({
    to: 'Zoë <zoe@bücher.test>',
    cc: 'cc@example.test',
    bcc: 'bcc@example.test',
    subject: 'Hi',
    html: '<img src="cid:logo">\x1b[2JHello',
    attachments: [
      { filename: 'logo.png', cid: 'logo', content: 'x' },
      { filename: '請求書.pdf', content: 'x' },
    ],
  });
  for (const to of ['zoe@BÜCHER.test', 'cc@example.test', 'bcc@example.test']) await mail.expectArrival({ to });
  expect(context.attach.mock.lastCall).toEqual([
    expect.stringMatching(
      /\nCc: cc@example.test\nBcc: bcc@example.test\nSubject: Hi\nAttachments: 請求書.pdf\n\n\[2JHello$/,
    ),
    'text/plain',
    'Email',
  ]);
});

it('needs a new email after an action, and keeps "the email" until another is asked for', async () => {
  const { mail, context, send, passes } = await (await worker())();
  await send({ text: 'Code 1111' });
  await mail.expectArrival(ADA);
  context.actions++;
  await send({ text: 'Code 2222' });
  expect(await mail.code()).toBe('1111');
  await mail.expectArrival(ADA);
  expect(await passes(() => mail.code())).toBe('2222');
  await send({ text: 'Code 3333' });
  await expect(passes(() => mail.code())).rejects.toThrow('could be any of 2');
  context.actions++;
  await expect(mail.expectArrival(ADA)).rejects.toThrow('No new email');
  await expect(mail.expectNoText('x')).rejects.toThrow('There is no email to');
});

it('does not pass a check of absence, or end a scenario, while an email is on its way in', async () => {
  const begin = await worker();
  const first = await begin();
  const finish = await slowClient(first.mail.port);
  await expect(first.mail.expectCount(ADA, 0)).rejects.toThrow('in the middle of sending');
  const ended = first.end(true);
  await finish();
  await ended;
  expect(first.context.attach.mock.lastCall[0]).toContain('Subject: Slow');
  await expect((await begin()).mail.expectArrival(ADA)).rejects.toThrow('No mail has reached');
});

it('throws away an email that is begun just after its scenario has ended', async () => {
  const begin = await worker();
  const first = await begin();
  await first.end();
  const [{ mail }] = await Promise.all([begin(true), slowClient(first.mail.port).then((finish) => finish())]);
  await expect(mail.expectArrival(ADA)).rejects.toThrow('No mail has reached');
});

it("keeps an earlier scenario's mail out, but not what comes over that scenario's connection", async () => {
  const begin = await worker();
  vi.useFakeTimers({ toFake: ['Date'], now: new Date('2031-05-17T09:30:00Z') });
  const first = await begin();
  const pool = first.client({ pool: true });
  onTestFinished(() => pool.close());
  await pool.sendMail({ ...ADA, subject: 'First' });
  const finish = await slowClient(first.mail.port);
  vi.setSystemTime(new Date('2031-05-17T09:30:05Z'));
  const second = await begin();
  await finish();
  await second.send({ subject: 'Queued', date: new Date('2031-05-17T09:30:04Z') });
  await expect(second.mail.expectArrival(ADA)).rejects.toThrow(/not counted:\n.*"Queued"/);
  await pool.sendMail({ ...ADA, subject: 'Pooled' });
  await second.send({ subject: 'From a clock of its own', date: new Date('2020-01-01') });
  await second.passes(() => second.mail.expectCount(ADA, 2));
  await second.end();
  expect(second.context.warn.mock.lastCall[0]).toContain('"Queued"');
});

it('fails every check on an email past the limit of size', async () => {
  const { mail, send, passes } = await (await worker())();
  const raw = Buffer.alloc(25 * 2 ** 20 + 1000, `${'x'.repeat(998)}\r\n`);
  await expect(send({ raw, envelope: { ...ADA, size: raw.length } })).rejects.toThrow('552');
  await expect(mail.expectArrival(ADA)).rejects.toThrow('larger than the limit of 25 MB');
  await expect(passes(() => mail.expectNoText('x'))).rejects.toThrow('25 MB');
  await expect(mail.expectCount({ ...ADA, subject: 'Any' }, 0)).rejects.toThrow('25 MB');
});

it.each([{ requireTLS: true }, { secure: true }])('says so where the application insists on %o', async (options) => {
  const { mail, send, passes } = await (await worker())();
  await expect(send({}, options)).rejects.toThrow();
  await expect(passes(() => mail.expectCount(ADA, 0))).rejects.toThrow('encrypted connection');
});

it('fails at the first wrong look of a check that is to hold', async () => {
  const { mail, context, send } = await (await worker())();
  Object.assign(context, { hold: 'begun', timeout: 600_000 });
  await mail.expectCount(ADA, 0);
  await expect(mail.expectArrival(ADA)).rejects.toThrow('No email');
  await send({});
  await expect(mail.expectCount(ADA, 0)).rejects.toThrow('but 1 did');
});

it('names a port that is in use', async () => {
  const other = createServer().listen(0, '127.0.0.1');
  onTestFinished(() => void other.close());
  await once(other, 'listening');
  const { port } = other.address();
  await expect(Catcher.listen(port)).rejects.toThrow(`on port ${port}: that port is in use`);
});
