import type { Finding } from '../in-page/protocol/accessibility.js';

/** Rule by rule, each with at most `most` of its elements. `names` are the model's, in the order of the findings. */
export function describeFindings(
  findings: readonly Finding[],
  names: readonly (string | undefined)[],
  most = Infinity,
): string {
  const all = findings.map((finding, index) => ({ ...finding, name: names[index] }));
  const rules = [...new Set(all.map(({ rule }) => rule))];
  const lines = rules.flatMap((rule) => {
    const own = all.filter((finding) => finding.rule === rule);
    const listed = own
      .slice(0, most)
      .flatMap(({ name, element, cure }, index) => [
        `  ${name?.startsWith('in ') ? `${element} ${name}` : name ? `${name}: ${element}` : element}`,
        ...(cure === own[index + 1]?.cure && index + 1 < most ? [] : [`    ${cure}.`]),
      ]);
    const rest = own.length > most ? [`  The report lists ${own.length - most} more.`] : [];
    return [`${own[0]!.help} (${rule}):`, ...listed, ...rest, `  How to mend it: ${own[0]!.helpUrl}`];
  });
  return lines.join('\n');
}
