import { readFileSync } from 'node:fs';
import type { Frame } from '../browser/browser.js';
import { DocumentGone } from '../browser/errors.js';
import type { BrowserState } from '../browsing/browser-state.js';
import { expectOf } from '../browsing/checks/element-check.js';
import { NO_PAGE } from '../browsing/checks/page-check.js';
import { toBeIn } from '../browsing/checks/states.js';
import { runQuery } from '../browsing/query/run-query.js';
import { notYet, Wait } from '../browsing/query/wait.js';
import { segmentsOf } from '../browsing/query/wire.js';
import { StepFailure } from '../common/errors.js';
import { packagePath } from '../common/package-root.js';
import { plural } from '../common/wording.js';
import type { Audit, AuditRequest } from '../in-page/protocol/accessibility.js';
import { describePath, elementAt, type Path } from '../model/path.js';
import { type Target, toTarget } from '../model/target.js';
import { describeFindings } from './findings.js';
import { modelNames } from './names.js';

const LONGEST_AUDIT = 120_000;
const MOST_SHOWN = 5;

let script: string | undefined;

/** `this.accessibility` in a step. */
export class Accessibility {
  /** @internal */
  constructor(private readonly browserState: BrowserState) {}

  /** With no `target`, it is the whole page. Frames are looked into, whatever their site. */
  async check(target?: Target | string): Promise<void> {
    const { browserState } = this;
    const wait = await Wait.start(browserState);
    const path = target === undefined ? [] : browserState.bind(toTarget(target));
    if (path.length > 0) await requireSeen(wait, path);
    const request = { segments: segmentsOf(path), read: { kind: 'place' }, wait: 0, maxWait: 0 } as const;
    const { findings, undecided } = await wait.until<string, Omit<Audit, 'frames'>>({
      path,
      read: request.read,
      gate: 'closed',
      predicate: async (place, { url, spans }) => {
        if (url === 'about:blank') return NO_PAGE;
        const ignore = browserState.settings.accessibility?.ignore ?? [];
        const result = await auditFrame(spans.at(-1)!.frame, { within: path.length > 0 ? place : undefined, ignore });
        // The element was named by its place, which another may have taken meanwhile.
        const isStill = result && (await runQuery(wait.openTab.tab.top, request, wait.callTimeout)).found === place;
        if (!isStill)
          return notYet('The page, or a frame of it, kept loading or changing, so it could not be looked through.');
        const mayMend = result.findings.length > 0 && wait.left > 0 && !wait.isStrict;
        return mayMend ? notYet(() => describeFindings(result.findings, [], MOST_SHOWN)) : result;
      },
    });
    const { attach, hold } = browserState.context;
    if (undecided.length > 0 && !hold) attach(describeFindings(undecided, []), 'text/plain', 'For a person to judge');
    if (findings.length === 0) return;
    const names = await modelNames(
      wait,
      findings.map(({ place }) => place),
    );
    attach(describeFindings(findings, names), 'text/plain', 'Accessibility findings');
    const lead = `${path.length > 0 ? describePath(path) : 'The page'} should be accessible, but has ${plural(findings.length, 'finding')}.`;
    const excuse = `To excuse a rule, put this in spec-run.yaml: accessibility: { ignore: [${findings[0]!.rule}] }`;
    throw new StepFailure([lead, describeFindings(findings, names, MOST_SHOWN), excuse].join('\n'));
  }
}

/** What is hidden breaks no rule, so it would always pass. */
async function requireSeen(wait: Wait, path: Path): Promise<void> {
  if (elementAt(path) && !elementAt(path)!.locator)
    throw new StepFailure(`${describePath(path)} has no locator, so it is not known what lies inside it.`);
  await expectOf(wait, path, toBeIn('visible'));
}

async function auditFrame(frame: Frame, request: AuditRequest): Promise<Omit<Audit, 'frames'> | undefined> {
  try {
    script ??= readFileSync(packagePath('dist', 'in-page-accessibility.js'), 'utf8');
    if (!(await frame.call('has', 'audit', LONGEST_AUDIT))) await frame.extendRuntime(script);
    const own = await frame.call<Audit | null>('audit', request, LONGEST_AUDIT);
    if (!own) return undefined;
    for (const { handle, isWhole } of own.frames) {
      const inner = await auditFrame(await frame.child(handle), isWhole ? { ignore: request.ignore } : request);
      if (!inner) return undefined;
      own.findings.push(...inner.findings);
      own.undecided.push(...inner.undecided);
    }
    return own;
  } catch (error) {
    if (error instanceof DocumentGone) return undefined;
    throw error;
  }
}
