/** Past these a project is refused. docs/reference/files.md states them. */
export const LIMITS = {
  fileBytes: 5 * 1024 * 1024,
  /** Maps and lists in YAML, components in components, and datasets in datasets. */
  nesting: 64,
  /** Values that the aliases in one file stand for, in all. */
  aliasedValues: 100_000,
  flowNesting: 32,
  /** Steps that one flow runs, with those of the flows that it uses. */
  flowSteps: 10_000,
} as const;
