type Visit = (selector: string, style: CSSStyleDeclaration) => void;

/** Every rule of the tree's sheets, whatever its media query. False where one cannot be read. */
export function forEachRule(tree: Document | ShadowRoot, visit: Visit): boolean {
  const canRead = (sheet: CSSStyleSheet): boolean => {
    try {
      visitRules(sheet.cssRules, undefined, visit);
      return true;
    } catch {
      // It is from another origin.
      return false;
    }
  };
  return ![...tree.styleSheets, ...tree.adoptedStyleSheets].map(canRead).includes(false);
}

function visitRules(rules: CSSRuleList, outer: string | undefined, visit: Visit): void {
  for (const rule of rules) {
    const { selectorText, style, cssRules, styleSheet } = rule as Partial<CSSStyleRule & CSSImportRule>;
    // The bounds of `@scope` are not worked out: its rules may apply anywhere.
    const own = selectorText?.replaceAll(':scope', '*').replaceAll('&', `:is(${outer ?? '*'})`);
    const selector = own ?? ('start' in rule ? '*' : outer);
    if (selector && style) visit(selector, style);
    const inner = cssRules ?? styleSheet?.cssRules;
    if (inner?.length) visitRules(inner, selector, visit);
  }
}
