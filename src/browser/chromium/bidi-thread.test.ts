// What bidi-thread.ts relies on in chromium-bidi. If one fails after an upgrade, that file must follow the change.
import { BidiServer } from 'chromium-bidi/out/Default/gen/src/bidiMapper/BidiMapper.js';
import { ActionDispatcher } from 'chromium-bidi/out/Default/gen/src/bidiMapper/modules/input/ActionDispatcher.js';
import { MapperCdpConnection } from 'chromium-bidi/out/Default/gen/src/cdp/CdpConnection.js';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packagePath } from '../../common/package-root.js';

const bundle = readFileSync(packagePath('dist/bidi-thread.cjs'), 'utf8');

test('chromium-bidi still starts from a BiDi transport, a connection, a browser session and a target id', () => {
  expect(String(BidiServer.createAndStart)).toMatch(
    /^async createAndStart\(bidiTransport, cdpConnection, browserCdpClient, selfTargetId\b/,
  );
});

test('chromium-bidi still sends its messages through emitOutgoingMessage', () => {
  expect(String(BidiServer.prototype.emitOutgoingMessage)).toContain('messageQueue.add(');
  expect(String(BidiServer).match(/transport\.sendMessage\(/g)).toHaveLength(1);
  expect(String(BidiServer)).toMatch(/const message = messageEntry\.message\b/);
});

test('chromium-bidi still asks ActionDispatcher.isMacOS, and waits on a timer after each key', () => {
  expect(bundle).toMatch(/await ActionDispatcher\.isMacOS\(/);
  expect(String(ActionDispatcher)).toMatch(/setTimeout\(resolve, this\.#tickDuration\)/);
});

test('chromium-bidi still writes commands in the order that is matched, and drops a second answer', async () => {
  const sent = [];
  let receive;
  const transport = { setOnMessage: (listener) => (receive = listener), sendMessage: async (text) => sent.push(text) };
  const opening = new MapperCdpConnection(transport).createBrowserSession();
  receive('{"method":"Target.attachedToTarget","params":{"sessionId":"s"}}');
  receive(JSON.stringify({ id: JSON.parse(sent[0]).id, result: { sessionId: 's' } }));
  const answer = (await opening).sendCommand('Input.dispatchKeyEvent', { type: 'keyDown' });
  expect(sent[1]).toMatch(/^{"id":\d+,"method":"Input\.dispatchKeyEvent","params":{"type":"keyDown"/);
  for (const result of ['first', 'second']) receive(JSON.stringify({ id: JSON.parse(sent[1]).id, result }));
  expect(await answer).toBe('first');
});

test('chromium-bidi still makes only segmenters for English graphemes', () => {
  expect(bundle.match(/new Intl\.Segmenter\(.*?\)/g)).toEqual([
    'new Intl.Segmenter("en", { granularity: "grapheme" })',
    'new Intl.Segmenter("en")',
  ]);
});
