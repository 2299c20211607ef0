import type { Session } from '../dialects/dialect.js';

/** For a look that must meet every row: it fails where row-level security would hide some. */
export function seeingAll<T>(session: Session, look: () => Promise<T>): Promise<T> {
  const { refuseHiddenRows } = session.dialect.rows;
  if (!refuseHiddenRows) return look();
  return session.rehearse(async () => {
    await session.query(refuseHiddenRows);
    return look();
  });
}
