// Turns aria-query's tables into a list of roles and a few CSS selectors. The library itself would double the size of
// the script that every frame loads.
import ariaQuery from 'aria-query';
import { mkdirSync, writeFileSync } from 'node:fs';

const FOLDER = 'src/model/generated';

/** ARIA 1.3 has these, and aria-query does not yet. */
const NEWER_ROLES = ['comment', 'image', 'suggestion'];
const NEWER_ELEMENTS = [[{ name: 'search' }, ['search']]];

function selectorOf({ name, attributes = [] }) {
  const tests = attributes.map(({ name, value, constraints = [] }) => {
    if (constraints.includes('undefined')) return `:not([${name}])`;
    return value === undefined ? `[${name}]` : `[${name}="${value}"]`;
  });
  return name + tests.join('');
}

export function compileRoles() {
  const selectors = {};
  for (const [element, [role]] of [...ariaQuery.elementRoles.entries(), ...NEWER_ELEMENTS]) {
    // Constraints are prose. The elements that have them are left to dom-accessibility-api.
    if (!element.constraints && element.name !== 'input') (selectors[role] ??= []).push(selectorOf(element));
  }
  const names = ariaQuery.roles.keys().filter((name) => !ariaQuery.roles.get(name).abstract && !name.includes('-'));
  const joined = Object.fromEntries(Object.entries(selectors).map(([role, list]) => [role, list.join()]));
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(
    `${FOLDER}/roles.ts`,
    `// Generated from aria-query by the build.
export const ROLES: string[] = ${JSON.stringify([...names, ...NEWER_ROLES].sort())};
export const ELEMENTS_BY_ROLE: Record<string, string> = ${JSON.stringify(joined)};
`,
  );
}
