import type { Scope } from '../find/scope.js';
import type { Aim, QueryRequest } from '../protocol.js';
import type { HeldTarget, Pick } from './target.js';

export type PartialAim = Omit<Aim, 'viewport'>;

export interface AimContext {
  hold(pick: Pick): HeldTarget;
  scope: Scope;
  request: QueryRequest;
  hurry: boolean;
}
