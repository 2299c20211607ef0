const POLICY =
  'Ask your administrators to allow it (the policy RemoteDebuggingAllowed, shown at chrome://policy), or use Firefox or a Grid.';
const SANDBOX =
  'A container, or AppArmor on Ubuntu 23.10 and later, may forbid the user namespaces that it needs. Allow those, or use the Chrome that the system has installed.\n' +
  'For a site that you trust, you can turn the sandbox off under "browser:" in the settings: capabilities: { "goog:chromeOptions": { args: [--no-sandbox] } }';

const CAUSES: [RegExp, string][] = [
  [
    /remote debugging is disallowed/,
    `A company policy forbids remote debugging, by which spec-run controls the browser.\n${POLICY}`,
  ],
  [
    /No usable sandbox|Failed to move to new namespace|SUID sandbox helper|without --no-sandbox is not supported/,
    `The browser's sandbox cannot start on this computer. ${SANDBOX}`,
  ],
  // A driver keeps the browser's own words to itself.
  [
    /DevToolsActivePort|Chrome instance exited|(Chrome|Edge) failed to start/,
    'A company policy may forbid remote debugging, or the browser\'s sandbox may be unable to start. To see which, run "spec-run doctor" outside the project.',
  ],
];

/** A further paragraph for a browser that does not start, by what it or its driver has said. */
export function adviceOnStart(said: string): string {
  const [, advice] = CAUSES.find(([pattern]) => pattern.test(said)) ?? [];
  return advice ? `\n${advice}` : '';
}
