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
    // Whoever sees only the end of a long log still learns what failed.
    for (const test of files.flatMap((file) => [...file.children.allTests('failed')]))
      console.log(`Failed: ${test.fullName}\n${test.result().errors?.[0]?.message.slice(0, 600)}\n`);
    const failed = count('failed') + brokenFiles.length + unhandledErrors.length;
    console.log(
      `${count('passed')} passed, ${failed} failed${count('skipped') ? `, ${count('skipped')} skipped` : ''}`,
    );
  }
}
