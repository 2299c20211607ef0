import { escapeRegExp } from '../common/escape-regexp.js';
import { mask } from '../common/secrets.js';
import type { FlowModel } from '../model/model.js';

/** The user's names that these steps type, or give to a flow. No secret is among them. */
export function typedWords(steps: string[], flows: FlowModel[]): string[] {
  const [pending, entered, words] = [[...steps], new Set<FlowModel>(), new Set<string>()];
  for (const step of pending) {
    const flow = flows.find(({ name }) =>
      new RegExp(
        `^${name
          .split(/\{\w+\}/)
          .map(escapeRegExp)
          .join('.+')}$`,
        'i',
      ).test(step),
    );
    for (const [, text] of step.matchAll(
      flow ? /\b(?:as|user|with) "([^"]+)"/g : /^I type "([^"]+)" into .*(?:user|log ?in|e-?mail|account|name)/gi,
    ))
      words.add(text!);
    if (!flow || entered.has(flow)) continue;
    entered.add(flow);
    pending.push(...flow.steps.map(({ text }) => text));
  }
  return [...words].filter((text) => mask(text) === text && !text.includes('${'));
}
