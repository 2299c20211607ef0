/** A vitest reporter that ends the output with one plain count. A file that cannot be loaded counts as a failure. */
export default class ClosingLine {
  /** Vitest itself tells why a test failed only when all have run, which may be half an hour later. */
  onTestCaseResult(test) {
    for (const { message } of test.result().errors ?? []) console.log(`FAILED ${test.fullName}\n${message}`);
  }

  onTestRunEnd(files, unhandledErrors) {
    const states = files.flatMap((file) => [...file.children.allTests()].map((test) => test.result().state));
    const count = (state) => states.filter((each) => each === state).length;
    const brokenFiles = files.filter(
      (file) => file.state() === 'failed' && file.children.allTests('failed').next().done,
    );
    const failed = count('failed') + brokenFiles.length + unhandledErrors.length;
    console.log(
      `${count('passed')} passed, ${failed} failed${count('skipped') ? `, ${count('skipped')} skipped` : ''}`,
    );
  }
}
