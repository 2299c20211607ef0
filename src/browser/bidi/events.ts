import type { BidiConnection } from './connection.js';
import type { BidiHost } from './host.js';
import { AUTH_EVENT, notePasswordDemand, type PasswordEvent } from './password-events.js';
import { CHROMIUM_LOG_EVENTS, NETWORK_EVENTS, noteProblem, type ProblemEvent } from './problem-events.js';
import type { ContextEvent } from './tab-state.js';
import type { BidiTab } from './tab.js';
import {
  CHROMIUM_TRAFFIC_EVENTS,
  noteChromiumTraffic,
  noteTraffic,
  TRAFFIC_EVENTS,
  type TrafficEvent,
} from './traffic-events.js';
import type { BidiUser } from './user.js';

const CONTEXT_EVENTS = [
  'contextCreated',
  'contextDestroyed',
  'navigationStarted',
  'navigationCommitted',
  'navigationFailed',
  'domContentLoaded',
  'fragmentNavigated',
  'historyUpdated',
  'downloadWillBegin',
].map((name) => `browsingContext.${name}`);

const DIALOG_EVENTS = ['browsingContext.userPromptOpened', 'browsingContext.userPromptClosed'];
/** Chromium's BiDi tells nothing of a dialog from a frame in another process. */
const CHROMIUM_DIALOG_EVENTS = ['goog:cdp.Page.javascriptDialogOpening', 'goog:cdp.Page.javascriptDialogClosed'];
const NAVIGATION_ENDS = /^(navigation(Committed|Failed|Aborted)|domContentLoaded|downloadWillBegin|contextDestroyed)$/;
const CRASH = 'goog:cdp.Inspector.targetCrashed';

export function eventsFor(engine: BidiHost['engine']): string[] {
  const own =
    engine === 'chromium'
      ? [
          'browsingContext.navigationAborted',
          CRASH,
          ...CHROMIUM_TRAFFIC_EVENTS,
          ...CHROMIUM_DIALOG_EVENTS,
          ...CHROMIUM_LOG_EVENTS,
        ]
      : [...DIALOG_EVENTS, ...TRAFFIC_EVENTS, AUTH_EVENT, 'log.entryAdded'];
  return [...CONTEXT_EVENTS, ...NETWORK_EVENTS, ...own];
}

type BidiEvent = ContextEvent &
  ProblemEvent &
  PasswordEvent &
  TrafficEvent & {
    parent?: string | null;
    originalOpener?: string | null;
    userContext?: string;
    source?: { context?: string };
    session?: string;
  };

/** Hands each event to the tab that it concerns. */
export class EventRouter {
  readonly users = new Map<string, BidiUser>();
  /** By the id of the tab or of any of its frames. */
  private readonly tabs = new Map<string, { tab: BidiTab; user: BidiUser }>();

  constructor(connection: BidiConnection) {
    connection.onEvent((method, params) => this.route(method, params as BidiEvent));
    connection.onLost(() => {
      for (const { tab } of this.tabs.values()) {
        tab.state.failure = connection.lost;
        tab.state.changed();
      }
    });
  }

  /** The tab with this id, which is added if its event has not come yet. */
  tabOf(user: BidiUser, context: string): BidiTab {
    const entry = this.tabs.get(context) ?? { tab: user.addTab(context), user };
    this.tabs.set(context, entry);
    return entry.tab;
  }

  userOfFrame(context: string): BidiUser | undefined {
    return this.tabs.get(context)?.user;
  }

  forget(userContext: string): void {
    const user = this.users.get(userContext);
    this.users.delete(userContext);
    for (const [context, entry] of this.tabs) if (entry.user === user) this.tabs.delete(context);
  }

  private route(method: string, event: BidiEvent): void {
    if (CHROMIUM_DIALOG_EVENTS.includes(method)) return this.routeDialog(method, event);
    if (method.startsWith('goog:cdp.')) return this.routeBySession(method, event);
    if (method === 'browsingContext.contextCreated') return this.created(event);
    const entry = this.tabs.get(event.source?.context ?? event.context);
    if (!entry) return;
    notePasswordDemand(entry.tab.state, method, event);
    if (method === AUTH_EVENT) return;
    const [module, name = ''] = method.split('.');
    if (module === 'browsingContext') entry.tab.state.record(name, event);
    // The end of a response repeats the status that its start has told.
    else if (!TRAFFIC_EVENTS.includes(method)) noteProblem(entry.tab.log, event);
    const { traffic, context } = entry.tab;
    if (module === 'network') noteTraffic(traffic, context, method, event);
    if (name === 'downloadWillBegin') traffic.downloads++;
    if (name === 'navigationCommitted' || name === 'contextDestroyed')
      traffic.forget(event.context === context ? undefined : event.context);
    if (NAVIGATION_ENDS.test(name)) traffic.arrived(event.context);
    if (event.navigation && event.errorText)
      entry.tab.state.record(event.errorText.includes('ABORT') ? 'requestAborted' : 'requestFailed', event);
    if (name === 'navigationStarted' || name === 'navigationCommitted') void entry.user.beforeVisit(event.url ?? '');
    if (name === 'navigationCommitted' && entry.tab.freshPopup) {
      entry.tab.freshPopup = false;
      void entry.tab.announceScriptContexts();
    }
    if (name === 'contextDestroyed') this.tabs.delete(event.context);
  }

  private created({ context, parent, originalOpener, userContext = '' }: BidiEvent): void {
    const above = this.tabs.get(parent ?? '');
    const user = this.users.get(userContext);
    if (above) this.tabs.set(context, above);
    else if (user && !parent) this.tabOf(user, context).freshPopup = user.host.throughDriver && Boolean(originalOpener);
  }

  private routeDialog(method: string, { params }: BidiEvent): void {
    const { frameId: context, ...dialog } = params as { frameId: string };
    const name = method.endsWith('Opening') ? 'userPromptOpened' : 'userPromptClosed';
    this.tabs.get(context)?.tab.state.record(name, { ...dialog, context });
  }

  /** An event of Chromium's own protocol names only that protocol's session. */
  private routeBySession(method: string, event: BidiEvent): void {
    for (const { tab } of this.tabs.values()) {
      if (tab.devtoolsSession !== event.session) continue;
      if (CHROMIUM_TRAFFIC_EVENTS.includes(method)) return noteChromiumTraffic(tab.traffic, tab.context, event);
      return method === CRASH ? tab.state.crash() : noteProblem(tab.log, event);
    }
  }
}
