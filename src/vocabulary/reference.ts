import { type ListedStep, stepsAsMarkdown } from './listing.js';

const INTRODUCTION = `# Steps

<!-- Written by scripts/steps-doc.js from the definitions in steps/. -->

These are the built-in steps. \`spec-run steps [word]\` lists them too, with your project's flows and custom steps.

- A step may begin with any of \`Given\`, \`When\`, \`Then\`, \`And\` and \`But\`.
- Every step waits for what it needs, up to the \`timeout\` setting. One with "should" may end in \`within 30 seconds\`,
  and in [\`for 2 seconds\`](../guides/waiting.md#something-that-must-stay-so).
- \`"element"\` and \`"collection"\` stand for a name or a whole [chain](../guides/pages.md#naming-things-in-a-step),
  such as \`"remove" of "Backpack" in "lines"\`. They may also be [named with no model](../guides/naming.md), as in
  \`the "Save" button\`.
- Any quoted text, cell or doc string may hold [values](../guides/values.md) such as \`\${unique}\`. Write a
  quotation mark inside a text as \`\\"\`.
- If your project has a flow or a custom step that is worded like one that spec-run has gained later, yours is used.`;

/** The text of docs/reference/steps.md. */
export function stepReference(steps: ListedStep[]): string {
  return `${INTRODUCTION}\n\n${stepsAsMarkdown(steps)}\n`;
}
