// What a statement would do, as far as its words tell.
import { ENGINES } from '../dialects/engines.js';
import type { EngineName } from '../dialects/traits.js';
import { splitStatements } from './statements.js';
import { tokenize, wordsOf } from './tokens.js';

const STARTS_TRANSACTION = /^(BEGIN(?! NOT ATOMIC)|START TRANSACTION)\b/;
const ENDS_TRANSACTION = /^(COMMIT|END|ABORT|ROLLBACK(?!( WORK| TRANSACTION)? TO\b)|PREPARE TRANSACTION|XA)\b/;
const READS = /^(SELECT|WITH|VALUES|TABLE|SHOW|DESCRIBE|DESC|EXPLAIN|PRAGMA)\b/;
const WRITES = /(?<!FOR )\b(UPDATE|DELETE|INTO)\b/;

function opening(statement: string, engine: EngineName): string {
  return wordsOf(statement, engine, 5).join(' ');
}

export function startsTransaction(statement: string, engine: EngineName): boolean {
  return STARTS_TRANSACTION.test(opening(statement, engine));
}

export function endsTransaction(statement: string, engine: EngineName): boolean {
  return ENDS_TRANSACTION.test(opening(statement, engine));
}

export function onlyReads(statement: string, engine: EngineName): boolean {
  const words = wordsOf(statement, engine).join(' ');
  return READS.test(words) && !WRITES.test(words);
}

/** An ORDER BY in brackets belongs to a subquery or a window, and promises nothing. */
export function hasOrder(statement: string, engine: EngineName): boolean {
  let depth = 0;
  for (const { kind, text } of tokenize(statement, engine)) {
    if (kind === 'sign') depth += Number(text === '(') - Number(text === ')');
    if (kind === 'word' && depth === 0 && text.toUpperCase() === 'ORDER') return true;
  }
  return false;
}

/** It runs other statements, which cannot be seen from here. */
export function runsOthers(statement: string, engine: EngineName): boolean {
  return /^(CALL|DO|EXECUTE|BEGIN NOT ATOMIC)\b/.test(opening(statement, engine));
}

/** Why this statement cannot run inside a scenario's transaction, if it cannot. */
export function commitHazard(statement: string, engine: EngineName): string | undefined {
  const words = opening(statement, engine);
  const explicit = STARTS_TRANSACTION.exec(words) ?? ENDS_TRANSACTION.exec(words);
  const found = explicit ?? ENGINES[engine].implicitCommit?.exec(words);
  if (!found) return undefined;
  const effect = explicit ? 'would end or replace' : 'would implicitly commit';
  return `${found[0]} ${effect} the scenario's transaction, so "isolation: transaction" could not undo its changes.`;
}

export const COMMIT_FIX = 'Use "isolation: restore" or a checkpoint for rows, and a migration for a change of schema.';

/** The first statement of a script that would commit. */
export function findImplicitCommit(
  script: string,
  engine: EngineName,
): { offset: number; cause: string; fix: string } | undefined {
  for (const { text, offset } of splitStatements(script, engine)) {
    const cause = commitHazard(text, engine);
    if (cause) return { offset, cause, fix: COMMIT_FIX };
  }
  return undefined;
}
