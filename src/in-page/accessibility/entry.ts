// A bundle of its own, with axe-core in it. It is put into a frame only when a step asks.
import axe from 'axe-core';
import { describe } from '../dom/describe.js';
import { beginPass } from '../dom/pass.js';
import { elementAtPlace, placeOf } from '../dom/place.js';
import { framesIn } from '../dom/tree.js';
import { isVisible } from '../dom/visibility.js';
import { type Audit, type AuditRequest, type Finding, RULE_TAGS } from '../protocol/accessibility.js';

/** A frame is audited as if it were a page, but these do not hold for one. */
const PAGE_RULES = ['document-title', 'html-has-lang', 'bypass'];

/** The library lists the usual ones first. */
const MOST_CURES = 3;

const runtime = (globalThis as unknown as { __specRun: { methods: object; handleOf(element: Element): number } })
  .__specRun;

/** Null where the document, or the element, is not there yet. */
async function audit({ within, ignore }: AuditRequest): Promise<Audit | null> {
  beginPass();
  const root = within === undefined ? document.documentElement : elementAtPlace(within);
  const isComing = document.URL === 'about:blank' && (frameElement as HTMLIFrameElement | null)?.src.startsWith('http');
  if (!root || isComing || document.readyState === 'loading') return null;
  const frames = framesIn(document)
    .filter(isVisible)
    .flatMap((frame) => {
      const place = placeOf(frame);
      const isWhole = within === undefined || `${place} `.startsWith(`${within} `);
      if (frame.loading === 'lazy') frame.loading = 'eager';
      return isWhole || within.startsWith(`${place} f`) ? { handle: runtime.handleOf(frame), isWhole } : [];
    });
  if (root.ownerDocument !== document) return { findings: [], undecided: [], frames };
  const off = [...ignore, ...(window === top ? [] : PAGE_RULES)];
  const { violations, incomplete } = await axe.run(within === undefined ? document : root, {
    runOnly: RULE_TAGS,
    rules: Object.fromEntries(off.map((rule) => [rule, { enabled: false }])),
    resultTypes: ['violations', 'incomplete'],
    iframes: false,
    elementRef: true,
    selectors: false,
    // It would fetch style sheets and media a second time.
    preload: false,
  });
  return { findings: violations.flatMap(findingsOf), undecided: incomplete.flatMap(findingsOf), frames };
}

function findingsOf({ id: rule, help, helpUrl, nodes }: axe.Result): Finding[] {
  return nodes.map(({ element, any, all, none }) => {
    const [either, each] = [any, [...all, ...none]].map((checks) =>
      checks.map(({ message }) => message.replace(/\.$/, '')),
    );
    const cure = [
      ...each!,
      ...(either!.length > 1 ? [`Mend any one of these: ${either!.slice(0, MOST_CURES).join('; ')}`] : either!),
    ].join('. ');
    return { rule, help, helpUrl: helpUrl.split('?')[0]!, place: placeOf(element!), element: describe(element!), cure };
  });
}

Object.assign(runtime.methods, { audit });
