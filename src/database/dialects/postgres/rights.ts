import { Unavailable } from '../../../common/errors.js';
import { quoteAll } from '../../../common/wording.js';
import type { Watched } from '../../journal/format.js';
import type { Session } from '../dialect.js';
import { familiar } from './tables.js';

export const HIDDEN_ROWS =
  'A row-level security policy hides rows from this account, so what the table holds cannot be told. Have an administrator run ' +
  '"ALTER ROLE ... BYPASSRLS", or, as the owner, run "ALTER TABLE ... NO FORCE ROW LEVEL SECURITY".';

const RIGHTS = `SELECT ${familiar('c.oid')} AS name, nspname AS schema, row_security_active(c.oid) AS hides,
    has_schema_privilege(n.oid, 'USAGE') AND has_table_privilege(c.oid, 'SELECT') AND has_table_privilege(c.oid, 'TRIGGER') AS allowed
  FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace
  WHERE relkind = 'r' AND format('%s.%I', relnamespace::regnamespace, relname) IN (SELECT unnest($1::text[])) ORDER BY 1`;

export async function refuseUnfit(session: Session, tables: Watched[]): Promise<void> {
  type Rights = { name: string; schema: string; hides: boolean; allowed: boolean };
  const all = await session.records<Rights>(RIGHTS, [tables.map(({ sql }) => sql)]);
  const refuse = (some: Rights[], advice: string): Unavailable =>
    new Unavailable(
      `spec-run could not roll back ${quoteAll(some.map(({ name }) => name))} in ${session.address.shown}.\n${advice}`,
    );
  const foreign = all.filter(({ allowed }) => !allowed);
  if (foreign.length > 0) {
    const isOurs = (schema: string): boolean => all.some((table) => table.schema === schema && table.allowed);
    const names = new Set(foreign.map(({ name, schema }) => (isOurs(schema) ? name : `${schema}.*`)));
    throw refuse(
      foreign,
      `They belong to another account. Use that account, or leave them out in spec-run.yaml:\n  ignore: [${quoteAll([...names])}]`,
    );
  }
  const hiding = all.filter(({ hides }) => hides);
  if (hiding.length > 0) throw refuse(hiding, `${HIDDEN_ROWS} Or list the table under "ignore".`);
}
