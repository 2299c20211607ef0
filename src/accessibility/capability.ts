import { readFileSync } from 'node:fs';
import { type Capability, stepsWith } from '../capabilities/capability.js';
import { packagePath } from '../common/package-root.js';
import { quote, suggest } from '../common/wording.js';
import type { Target } from '../model/target.js';
import { namesAt } from '../project/yaml/positions.js';
import type { StepOptions } from '../vocabulary/definition.js';
import type { Accessibility } from './accessibility.js';

declare module '../model/settings.js' {
  interface Settings {
    accessibility?: { ignore: string[] };
  }
}

const step = stepsWith<{ accessibility: Accessibility }>();
const shared: StepOptions = {
  topic: 'Accessibility',
  summary: 'Tries the rules of WCAG 2.2 A and AA that a program can judge, in frames too.',
  uses: ['browser'],
  effect: 'none',
  overridable: true,
};

export const accessibilityCapability: Capability<Accessibility> = {
  name: 'accessibility',
  steps: [
    step('the page should be accessible', { ...shared, example: 'Then the page should be accessible' }, function () {
      return this.accessibility.check();
    }),
    step(
      '{target} should be accessible',
      { ...shared, example: 'Then "checkout form" should be accessible' },
      function (target: Target) {
        return this.accessibility.check(target);
      },
    ),
  ],
  settings({ shape: { accessibility }, collector }) {
    if (!accessibility?.ignore) return {};
    const rules = JSON.parse(readFileSync(packagePath('dist', 'accessibility-rules.json'), 'utf8')) as string[];
    const written = namesAt(accessibility, 'ignore');
    for (const { name, source } of written.filter(({ name }) => !rules.includes(name)))
      collector.error(source, `There is no accessibility rule ${quote(name)}.`, suggest(name, rules));
    return { accessibility: { ignore: written.map(({ name }) => name) } };
  },
  async open() {
    const { Accessibility } = await import('./accessibility.js');
    return { beginScenario: async ({ session }) => ({ api: new Accessibility(session.browserState) }) };
  },
};
