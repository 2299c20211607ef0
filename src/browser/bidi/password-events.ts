import type { TabState } from './tab-state.js';

/** Firefox opens a prompt for the password, and its page never arrives. Chromium shows the 401. */
export const AUTH_EVENT = 'network.authRequired';

export interface PasswordEvent {
  context: string;
  navigation?: string | null;
  isBlocked?: boolean;
  response?: { url?: string; status: number; authChallenges?: { scheme: string }[] };
}

export function notePasswordDemand(state: TabState, method: string, event: PasswordEvent): void {
  const { context, navigation, isBlocked, response } = event;
  if (context !== state.id || !navigation || !response) return;
  const isDemanded =
    response.status === 401 && response.authChallenges?.some(({ scheme }) => /^(basic|digest)$/i.test(scheme));
  const isPrompting = method === AUTH_EVENT && !isBlocked;
  state.passwordDemand = isDemanded ? { url: response.url ?? '', isPrompting } : undefined;
}
