// What may stand in `${}`. Only names are offered, never what they hold.
import { CompletionItemKind } from 'vscode-languageserver';
import { SymbolTable } from '../../check/symbol-table.js';
import type { Dataset } from '../../model/dataset.js';
import { FAKE_NAMES } from '../../model/fake.js';
import { BUILT_IN_NAMES } from '../../model/values.js';
import { dotEnvOf } from '../diagnostics.js';
import { holdsCursor, type Probe } from './probe.js';
import type { Completion, CursorLine } from './suggestion.js';

/** `whole` is the line with CURSOR in it, made fit to be read. */
export function completeValue(probe: Probe, { text, cursor }: CursorLine, whole: string): Completion[] {
  const { checked, folder } = probe.snapshot;
  const symbols = new SymbolTable();
  const parameters = new Set<string>();
  let isInStep = false;
  probe.run(whole, {
    step(place) {
      if (place.caller || !holdsCursor(place.step)) return;
      isInStep = true;
      symbols.absorb(place.pass.symbols);
      for (const name of place.parameters.keys()) parameters.add(name);
    },
  });
  const datasets = [...checked.project.model.datasets];
  // A dataset may name the rows of any other.
  const aliases = isInStep
    ? [...symbols.rows]
    : datasets.flatMap((dataset) => rowsOf(dataset).map(({ alias }) => alias));
  const columns = (alias: string): string[] =>
    datasets.flatMap(rowsOf).flatMap((row) => (row.alias === alias ? row.columns : []));
  const groups: [string, Iterable<string>][] = [
    ['A parameter of this flow', parameters],
    ['A remembered value', symbols.values],
    [
      'A column of a seeded row',
      aliases.flatMap((alias) => ['id', ...columns(alias)].map((column) => `${alias}.${column}`)),
    ],
    ['Built in', BUILT_IN_NAMES],
    ['Made up', FAKE_NAMES],
    ['From .env', Object.keys(dotEnvOf(folder)).map((name) => `env.${name}`)],
  ];
  const lastTerm = text
    .slice(0, cursor)
    .split(/[{+*/(]|\s-\s/)
    .at(-1)!;
  const start = cursor - lastTerm.trimStart().length;
  const [, rest = '', brace] = /^([\p{L}\d_.]*)(?:[^{}"|]*(\}))?/u.exec(text.slice(cursor))!;
  return groups.flatMap(([detail, names]) =>
    [...names].map((name) => ({
      label: name,
      kind: CompletionItemKind.Variable,
      detail,
      start,
      end: cursor + (brace ? rest.length : 0),
      parts: [brace ? name : `${name}}`],
    })),
  );
}

function rowsOf({ tables, defaults }: Dataset): { alias: string; columns: string[] }[] {
  return tables.flatMap((table) =>
    ('rows' in table ? table.rows : []).flatMap(({ alias, values }) =>
      alias === undefined ? [] : { alias, columns: [...values.keys(), ...(defaults.get(table.name)?.keys() ?? [])] },
    ),
  );
}
