// Keeps a journal's manifest in the database.
import { Unavailable } from '../../common/errors.js';
import type { Session } from '../dialects/dialect.js';
import { JOURNAL, type Layer } from '../own-names.js';
import type { Manifest } from './format.js';

export const JOURNAL_VERSION = 1;

/** Innermost first, which is the order to undo them in. */
export async function readManifests(session: Session): Promise<Manifest[]> {
  const { rollback } = session.dialect;
  if (!(await rollback.hasManifests(session))) return [];
  const { rows } = await session.query(`SELECT version, manifest FROM ${rollback.own(JOURNAL)} ORDER BY layer DESC`);
  return rows.map(([version, manifest]) => {
    if (Number(version) === JOURNAL_VERSION) return JSON.parse(String(manifest)) as Manifest;
    throw new Unavailable(
      `The journal in ${session.address.shown} has format ${version}, and this spec-run reads format ${JOURNAL_VERSION}. ` +
        'Run `spec-run db restore` with the version of spec-run that wrote it.',
    );
  });
}

export async function saveManifest(session: Session, manifest: Manifest): Promise<void> {
  const { rollback, placeholder } = session.dialect;
  const [table, first, second] = [rollback.own(JOURNAL), placeholder(1), placeholder(2)];
  const parameters = [JSON.stringify(manifest), manifest.layer];
  const known = await session.column(`SELECT layer FROM ${table}`);
  if (known.map(String).includes(manifest.layer)) {
    await session.query(`UPDATE ${table} SET manifest = ${first} WHERE layer = ${second}`, parameters);
  } else {
    const values = `${JOURNAL_VERSION}, ${first}, ${second}`;
    await session.query(`INSERT INTO ${table} (version, manifest, layer) VALUES (${values})`, parameters);
  }
}

export async function deleteManifest(session: Session, layer: Layer): Promise<void> {
  const { rollback, placeholder } = session.dialect;
  await session.query(`DELETE FROM ${rollback.own(JOURNAL)} WHERE layer = ${placeholder(1)}`, [layer]);
  if ((await session.column(`SELECT layer FROM ${rollback.own(JOURNAL)}`)).length === 0) {
    await rollback.dropManifests(session);
  }
}
