import type { GherkinDocument, Location, Pickle, Scenario as ScenarioNode, Step } from '@cucumber/messages';

export interface Feature {
  /** Relative to spec-run.yaml, with forward slashes. */
  path: string;
  text: string;
  document: GherkinDocument;
}

/** One scenario, or one row of an outline, with where it is written. */
export interface Scenario {
  pickle: Pickle;
  featureName: string;
  /** That of the scenario, or of its row of examples. */
  line: number;
  /** How many before it in its feature have the same name, as the rows of an outline may. */
  namesakes: number;
  /** Every line that names it on the command line: its own, its steps', its outline's, its rule's, its feature's. */
  lines: number[];
  /** In the order of the pickle's steps. `shared` ones belong to a background or an outline. */
  steps: { keyword: string; line: number; shared: boolean }[];
}

interface Node {
  location: Location;
  keyword?: string;
  inBackground?: boolean;
  /** The lines of whatever holds it. */
  above: number[];
}

export function scenariosOf(document: GherkinDocument, pickles: readonly Pickle[]): Scenario[] {
  const nodes = nodesOf(document);
  const counts = new Map<string, number>();
  return pickles.map((pickle) => {
    const namesakes = counts.get(pickle.name) ?? 0;
    counts.set(pickle.name, namesakes + 1);
    const own = nodes.get(pickle.astNodeIds.at(-1)!)!;
    const written = pickle.steps.map((step) => nodes.get(step.astNodeIds[0]!)!);
    const stepLines = written.filter((step) => !step.inBackground).map((step) => step.location.line);
    const steps = written.map(({ keyword = '', location, inBackground = false }) => ({
      keyword,
      line: location.line,
      shared: inBackground || pickle.astNodeIds.length > 1,
    }));
    const { line } = own.location;
    return {
      pickle,
      featureName: document.feature?.name ?? '',
      line,
      namesakes,
      lines: [line, ...own.above, ...stepLines],
      steps,
    };
  });
}

function nodesOf({ feature }: GherkinDocument): Map<string, Node> {
  const nodes = new Map<string, Node>();
  const addSteps = (steps: readonly Step[] = [], inBackground = false): void => {
    for (const { id, location, keyword } of steps) nodes.set(id, { location, keyword, inBackground, above: [] });
  };
  const addScenario = ({ id, location, steps, examples }: ScenarioNode, above: number[]): void => {
    nodes.set(id, { location, above });
    addSteps(steps);
    for (const table of examples) {
      const holders = [...above, location.line, table.location.line];
      for (const row of table.tableBody) nodes.set(row.id, { location: row.location, above: holders });
    }
  };
  for (const child of feature?.children ?? []) {
    const above = [feature!.location.line, ...(child.rule ? [child.rule.location.line] : [])];
    for (const { background, scenario } of child.rule?.children ?? [child]) {
      addSteps(background?.steps, true);
      if (scenario) addScenario(scenario, above);
    }
  }
  return nodes;
}

export function placeOf({ pickle, line }: Scenario): string {
  return `${pickle.uri}:${line}`;
}
