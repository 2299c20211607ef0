// The server counts each kind of statement, whoever runs it. While a count stands still, no such statement has run.
import type { Session } from '../dialect.js';
import { texts } from './information.js';

/** Setting a counter is an ALTER TABLE too. */
const ownAlterations = new WeakMap<Session, number>();

export function countOwnAlteration(session: Session): void {
  ownAlterations.set(session, (ownAlterations.get(session) ?? 0) + 1);
}

/** The counts whose names fit, as one text. */
export async function countsOf(session: Session, pattern: string): Promise<string> {
  const counts = await texts(session, `SHOW GLOBAL STATUS WHERE variable_name REGEXP '^(${pattern})$'`);
  const own = ownAlterations.get(session) ?? 0;
  return counts.map(([name, count]) => Number(count) - (name === 'Com_alter_table' ? own : 0)).join();
}

export function stamp(session: Session): Promise<string> {
  return countsOf(session, 'Com_(create|alter|drop|rename)_(table|index|view|trigger|procedure|function|db)');
}
