// A site that sends mail. Every request is noted in requests.log.
import { once } from 'node:events';
import { appendFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { createTransport } from 'nodemailer';

const site = `http://127.0.0.1:${process.env.PORT}`;
const server = { host: '127.0.0.1', port: Number(process.env.SMTP_PORT) };

const ACTIVE = `<link rel="stylesheet" href="${site}/fetched"><img src="${site}/fetched" onerror="document.title = 'ran'">
  <script>document.title = 'ran'</script><iframe src="${site}/fetched"></iframe>
  <p>Your key is ${process.env.KEY}. &lt;/script&gt;&lt;img src="${site}/fetched" onerror="document.title = 'ran'"&gt;</p>
  <a href="${site}/confirmed">Confirm</a>`;

const invite = (connection) =>
  createTransport({ ...server, connection }).sendMail({
    from: 'site@example.test',
    to: 'ada@example.test',
    subject: '<b>Welcome</b>',
    html: ACTIVE,
  });

createServer(async (request, response) => {
  appendFileSync('requests.log', `${request.url}\n`);
  if (request.url === '/invite') await sleep(500).then(invite);
  // The page is answered while the email is still being sent.
  if (request.url === '/hurry') {
    const connection = connect(server);
    await once(connection, 'connect');
    invite(connection).catch(console.error);
  }
  response.setHeader('content-type', 'text/html');
  if (request.url === '/bob') response.setHeader('set-cookie', 'user=bob');
  response.end(`<button onclick="fetch('/invite')">Invite</button> Cookies: ${request.headers.cookie}`);
}).listen(Number(process.env.PORT), '127.0.0.1');
