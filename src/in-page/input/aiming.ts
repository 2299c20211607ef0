import type { Scope } from '../find/scope.js';
import type { Aim, LookRequest } from '../protocol.js';
import type { HeldTarget, Pick } from './target.js';

export type Aimed = Omit<Aim, 'viewport'>;

export interface Aiming {
  hold(pick: Pick): HeldTarget;
  scope: Scope;
  request: LookRequest;
  hurry: boolean;
}
