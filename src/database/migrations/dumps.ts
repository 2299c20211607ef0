// A dump speaks of the server that it came from: its accounts, its settings and its database's name.
import { hasErrorKind, type StatementFailure } from '../connection/errors.js';
import type { Session } from '../dialects/dialect.js';
import { MIGRATIONS_TABLE } from '../own-names.js';
import type { Statement } from '../sql/statements.js';

const HEADER = /^-- (PostgreSQL database dump|MySQL dump|MariaDB dump)/m;

/** They would replace spec-run's own records, or the server's. */
const LEFT_OUT = new RegExp(
  String.raw`^SET @@GLOBAL\.GTID_PURGED|^(/\*!\d+ )?(\w+ ){1,5}(\w+\.|\W)?${MIGRATIONS_TABLE}\b|^CREATE DATABASE`,
);

/** The engines' own clients go on when these fail, and the tables and rows are the same without them. */
const OPTIONAL =
  /^(ALTER [^]* OWNER TO \S+$|GRANT |REVOKE |ALTER DEFAULT PRIVILEGES|COMMENT ON (EXTENSION|SCHEMA)|CREATE SCHEMA public$|SET (\w+_timeout|default_table_access_method|default_with_oids) |SET @@SESSION\.SQL_LOG_BIN)/;

const DEFINER = /\bDEFINER=(`[^`]*`)(@`[^`]*`)?/;

export function isDump(script: string): boolean {
  return HEADER.test(script.slice(0, 1000));
}

/** The statement after which the rest would reach a database that is not the disposable one. */
export function leavesDatabase(statements: Statement[], own: string, dump: boolean): Statement | undefined {
  const harmful = statements.find(
    ({ text }) => /^\\c(onnect)?\b|^(\/\*!\d+ )?DROP DATABASE/i.test(text) && (dump || text[0] === '\\'),
  );
  const uses = statements.filter(({ text }) => /^USE\b/i.test(text));
  const isOther = ({ text }: Statement): boolean => text.replace(/^USE\s*`?|`$/gi, '') !== own;
  return harmful ?? (dump ? uses : uses.slice(-1)).find(isOther);
}

/** Runs one of a dump's statements through `run`, as an account that owns nothing but this database can. */
export async function runFromDump(
  session: Session,
  text: string,
  run: (text: string) => Promise<unknown>,
): Promise<void> {
  if (LEFT_OUT.test(text)) return;
  if (OPTIONAL.test(text)) {
    const attempt = session.depth > 0 ? session.transaction(() => run(text)) : run(text);
    return void (await attempt.catch((error) => hasErrorKind(error, 'denied', 'other') || Promise.reject(error)));
  }
  await run(text).catch((error: StatementFailure) => {
    const head = text.slice(0, 300);
    if (!hasErrorKind(error, 'denied') || !DEFINER.test(head)) throw error;
    return run(head.replace(DEFINER, '') + text.slice(300));
  });
}
