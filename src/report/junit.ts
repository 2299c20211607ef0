import { JUnitXmlPrinter } from '@cucumber/junit-xml-formatter';
import type { Envelope, Pickle } from '@cucumber/messages';

/** Cucumber's JUnit XML. Each scenario's messages must stand together. */
export function junit(messages: Iterable<Envelope>): string[] {
  let xml = '';
  const printer = new JUnitXmlPrinter({ suiteName: 'spec-run' }, (text) => (xml += text));
  const pickles: Pickle[] = [];
  const flaky = new Map<string, string>();
  let [current, failure]: (string | undefined)[] = [];
  for (const envelope of withFailuresJoined(messages)) {
    printer.update(envelope);
    const { pickle, testCase, testStepFinished, testCaseFinished } = envelope;
    if (pickle) pickles.push(pickle);
    if (testCase) current = testCase.pickleId;
    if (envelope.testCaseStarted) failure = undefined;
    failure ??= testStepFinished?.testStepResult.message;
    if (testCaseFinished?.willBeRetried) flaky.set(current!, failure ?? '');
    else if (testCaseFinished && failure !== undefined) flaky.delete(current!);
  }
  return [flaky.size > 0 ? withFlakyFailures(xml, pickles, flaky) : xml, '\n'];
}

/** The printer tells of one failure in each scenario, so each is given the text of all. */
function* withFailuresJoined(messages: Iterable<Envelope>): Generator<Envelope> {
  let held: Envelope[] = [];
  for (const envelope of messages) {
    // The printer would keep every screenshot in memory, and uses none.
    if (!envelope.attachment) held.push(envelope.testStepFinished ? structuredClone(envelope) : envelope);
    if (!envelope.testCaseFinished) continue;
    const failed = held.flatMap(({ testStepFinished }) =>
      testStepFinished?.testStepResult.status === 'FAILED' ? testStepFinished.testStepResult : [],
    );
    const message = failed.map((result) => result.message).join('\n\n');
    for (const result of failed.length > 1 ? failed : [])
      Object.assign(result, { message, exception: { ...result.exception, message } });
    yield* held;
    held = [];
  }
  yield* held;
}

/** The printer tells only of last attempts. `flakyFailure` is how Maven's reports mark a pass on a retry. */
function withFlakyFailures(xml: string, pickles: Pickle[], failures: Map<string, string>): string {
  const printed = pickles.toSorted(
    (a, b) => a.uri.localeCompare(b.uri) || (a.location?.line ?? 0) - (b.location?.line ?? 0),
  );
  let next = 0;
  return xml.replace(/<!\[CDATA\[[^]*?\]\]>|<testcase(?: \w+="[^"]*")*\/?>/g, (tag) => {
    const failure = tag.startsWith('<testcase') ? failures.get(printed[next++]!.id) : undefined;
    if (failure === undefined || tag.endsWith('/>')) return tag;
    return `${tag}\n    <flakyFailure message="${attribute(failure)}" type="StepFailure"/>`;
  });
}

function attribute(text: string): string {
  const allowed = text.replace(/[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, '');
  return allowed.replace(/[&<"\t\n\r]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}
