import type { Session } from '../dialects/dialect.js';
import { type Layer, layerObject } from '../own-names.js';
import type { TableInfo } from '../schema.js';
import type { Watched } from './format.js';

export interface JournalPlan {
  layer: Layer;
  /** Quoted names. */
  ignored: string[];
  /** Where only these tables will be written to, and their triggers reach no others, no others are copied. */
  only?: string[];
}

export async function watchedTables(session: Session, { layer, ignored, only }: JournalPlan): Promise<Watched[]> {
  const { rollback, catalog } = session.dialect;
  const all = await catalog.tables(session);
  const watch = ({ name, sql, columns, key, foreignKeys }: TableInfo, number: number): Watched => {
    const [base, log] = ['base', 'log'].map((purpose) => rollback.own(layerObject(layer, purpose, number)));
    const copied = columns.filter((column) => !column.generated).map((column) => column.name);
    const usable = key.every((column) => copied.includes(column)) ? key : [];
    return {
      layer,
      number,
      name,
      sql,
      base: base!,
      log: log!,
      columns: copied,
      key: usable,
      identity: usable,
      foreignKeys,
    };
  };
  const wanted = all.filter((table) => table.stored && !ignored.includes(table.sql));
  const tables = await rollback.plan(session, wanted.map(watch), all);
  const chosen = tables.filter((table) => only?.includes(table.sql));
  const reachFurther = chosen.length !== only?.length || chosen.some((table) => table.hasTriggers);
  return reachFurther ? tables : chosen;
}
