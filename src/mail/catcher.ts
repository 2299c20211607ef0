// An SMTP server on loopback. It keeps what it is given for the current scenario, and has no code to pass anything on.
import { once } from 'node:events';
import type { AddressInfo, Socket } from 'node:net';
import { setTimeout as pause } from 'node:timers/promises';
import { SMTPServer, type SMTPServerDataStream, type SMTPServerSession } from 'smtp-server';
import { messageOf, Unavailable } from '../common/errors.js';
import { readEmail } from './email.js';
import { Inbox } from './inbox.js';
import { GRACE, LARGEST_EMAIL_MB, MOST_EMAILS } from './limits.js';

/** How long an open connection is expected to go on with an email: before its first one, and after one. */
const PATIENCE = { fresh: 2000, used: 200 };
/** How long mail that is under way is waited for between scenarios. */
const LONGEST_DRAIN = 5000;
const TLS_HANDSHAKE = 0x16;

interface Connection {
  socket: Socket;
  session?: SMTPServerSession;
  /** Where the email that is being sent belongs: to the scenario in which its sending began. */
  inbox?: Inbox;
  activeAt: number;
  hasSent: boolean;
}

export class Catcher {
  port = 0;
  private readonly servers: SMTPServer[] = [];
  /** By the client's address and port. */
  private readonly connections = new Map<string, Connection>();
  private inbox: Inbox | undefined;
  private firstOpenedAt: number | undefined;
  private closedAt = -Infinity;

  /** With the port 0, the system chooses one. */
  static async listen(port: number): Promise<Catcher> {
    const catcher = new Catcher();
    try {
      catcher.port = await catcher.listenOn('127.0.0.1', port);
      // "localhost" is ::1 to some applications. Not every machine has that address.
      await catcher.listenOn('::1', catcher.port).catch((error: NodeJS.ErrnoException) => {
        if (error.code === 'EADDRINUSE') throw error;
      });
      return catcher;
    } catch (error) {
      await catcher.close();
      throw new Unavailable(`Mail cannot be caught on port ${port}: ${whyNotListening(error)}`);
    }
  }

  /** An email is on its way in, or a connection has been made for one. */
  get isReceiving(): boolean {
    return [...this.connections.values()].some(({ session, inbox, activeAt, hasSent }) =>
      session?.envelope?.mailFrom
        ? inbox === this.inbox
        : performance.now() - activeAt < PATIENCE[hasSent ? 'used' : 'fresh'],
    );
  }

  openInbox(actions: () => number): Inbox {
    return (this.inbox = new Inbox(actions, (this.firstOpenedAt ??= Date.now())));
  }

  /** Lets mail that is under way arrive first, so that the next scenario does not get it. */
  async closeInbox(signal: AbortSignal): Promise<void> {
    await this.drain(signal);
    this.inbox = undefined;
    this.closedAt = performance.now();
  }

  /** Waits for what the last action of the scenario before may still send. With no inbox open, that is thrown away. */
  async discardStragglers(signal: AbortSignal): Promise<void> {
    await pause(Math.max(0, this.closedAt + GRACE - performance.now()));
    // Timers run before new connections are accepted, so this takes a further turn.
    await pause(1);
    await this.drain(signal);
  }

  async close(): Promise<void> {
    const closings = this.servers.map(({ server }) => new Promise((resolve) => server.close(resolve)));
    for (const { socket } of this.connections.values()) socket.destroy();
    await Promise.all(closings);
  }

  private async drain(signal: AbortSignal): Promise<void> {
    const deadline = performance.now() + LONGEST_DRAIN;
    while (this.isReceiving && !signal.aborted && performance.now() < deadline) await pause(10);
  }

  private async listenOn(host: string, port: number): Promise<number> {
    const keyOf = ({ remotePort }: { remotePort?: number }): string => `${host} ${remotePort}`;
    const smtp = new SMTPServer({
      // The library's certificate has expired, so a client that is offered STARTTLS would give up.
      disabledCommands: ['STARTTLS'],
      authMethods: ['PLAIN', 'LOGIN', 'CRAM-MD5', 'XOAUTH2'],
      authOptional: true,
      allowInsecureAuth: true,
      disableReverseLookup: true,
      lenientAddressParsing: true,
      logger: false,
      size: LARGEST_EMAIL_MB * 2 ** 20,
      // A client that is told the limit gives up unseen, and "no email should arrive" would pass.
      hideSize: true,
      onAuth: (_, __, done) => done(null, { user: 'anyone' }),
      onMailFrom: (_, session, done) => {
        Object.assign(this.connections.get(keyOf(session)) ?? {}, { session, inbox: this.inbox });
        done();
      },
      onData: (stream, session, done) =>
        void this.receive(stream, session, this.connections.get(keyOf(session))).then(() => done(), done),
    });
    // A client that hangs up badly is no fault of the run.
    smtp.on('error', () => {});
    smtp.server.on('connection', (socket: Socket) => this.follow(keyOf(socket), socket));
    await once(smtp.listen(port, host), 'listening');
    this.servers.push(smtp);
    return (smtp.server.address() as AddressInfo).port;
  }

  private follow(key: string, socket: Socket): void {
    const connection: Connection = { socket, activeAt: performance.now(), hasSent: false };
    const { inbox } = this;
    let askedForTls = false;
    this.connections.set(key, connection);
    socket.on('data', (chunk: Buffer) => {
      connection.activeAt = performance.now();
      askedForTls ||= chunk[0] === TLS_HANDSHAKE || /^STARTTLS\s/i.test(chunk.toString('latin1', 0, 9));
    });
    socket.on('close', () => {
      this.connections.delete(key);
      if (inbox && askedForTls && !connection.hasSent) inbox.wantedTls = true;
    });
  }

  /** The client is answered only once the email is in the inbox, so whatever the application does next comes after it. */
  private async receive(
    stream: SMTPServerDataStream,
    { envelope }: SMTPServerSession,
    connection: Connection | undefined,
  ): Promise<void> {
    const chunks: Buffer[] = [];
    stream.on('data', (chunk: Buffer) => stream.sizeExceeded || chunks.push(chunk));
    await once(stream, 'end');
    if (!connection) return;
    const { inbox } = connection;
    if (inbox && inbox.emails.length + inbox.late.length >= MOST_EMAILS) inbox.overflowed = true;
    else if (inbox) {
      const recipients = envelope.rcptTo.map(({ address }) => address);
      inbox.add(await readEmail(stream.sizeExceeded ? 'too large' : Buffer.concat(chunks), recipients));
    }
    Object.assign(connection, { hasSent: true, activeAt: performance.now() });
    if (stream.sizeExceeded)
      throw Object.assign(new Error(`The email is larger than ${LARGEST_EMAIL_MB} MB`), { responseCode: 552 });
  }
}

function whyNotListening(error: unknown): string {
  const { code } = error as NodeJS.ErrnoException;
  if (code === 'EADDRINUSE')
    return 'that port is in use.\nStop the program that has it, or write "mail: true" and give the application ${mailPort}.';
  if (code === 'EACCES') return 'this account may not use that port.\nChoose one above 1023, such as 2525.';
  return messageOf(error);
}
