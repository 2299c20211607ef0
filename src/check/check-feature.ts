import type { Feature, FeatureChild, Rule, Scenario, Tag } from '@cucumber/messages';
import { quote, suggest } from '../common/wording.js';
import { nameKey } from '../model/names.js';
import { startOf } from '../project/diagnostics.js';
import { Keywords } from '../project/gherkin/keywords.js';
import type { FeatureFile } from '../project/gherkin/read-feature.js';
import { checkStep } from './check-step.js';
import { Place, CheckPass, type CheckedStep, type CheckContext } from './context.js';
import { checkKeywords } from './keywords.js';
import { checkedStep, sourceIn, withExample } from './outlines.js';
import { checkDescription, checkRows, type FeatureText } from './passed-over.js';
import { checkExamples, warnOfPlaceholder } from './placeholders.js';
import { SymbolTable } from './symbol-table.js';

/** What a scenario takes from the feature and the rule that it stands in. */
interface Inherited {
  steps: CheckedStep[];
  tags: readonly Tag[];
  /** Some of the steps before it could not be read. */
  uncertain: boolean;
}

/** Walks through each scenario of a feature, once for each row of its examples. */
export class FeatureChecker {
  scenarios = 0;
  /** What any of its scenarios comes to know. */
  readonly gathered = new SymbolTable();
  /** The steps that examples have filled in, by the ids of the step and the row. */
  readonly exampleSteps = new Map<string, CheckedStep>();
  private text!: FeatureText;

  constructor(
    private readonly context: CheckContext,
    /** What every scenario begins with: the rows of the baseline. */
    private readonly initial: SymbolTable,
  ) {}

  check({ path, text, document: { feature } }: FeatureFile): void {
    const { collector } = this.context;
    if (feature) {
      this.text = { file: path, lines: text.split('\n'), language: feature.language };
      this.checkGroup(feature, { steps: [], tags: [], uncertain: false });
    }
    if (this.scenarios === 0)
      collector.warn(startOf(path), 'This file has no scenario.', 'Begin one with "Scenario:" and a name.');
  }

  private checkGroup(group: Feature | Rule, outer: Inherited): void {
    const inherited = { ...outer, tags: [...outer.tags, ...this.checkTags(group.tags)] };
    checkDescription(group, this.text, this.context);
    for (const child of group.children) {
      const { background, scenario } = child;
      if (background) {
        inherited.uncertain ||= this.checkSteps(background);
        const steps = background.steps.map((step) => checkedStep(this.text.file, step));
        if (!hasExamples(group)) for (const step of steps) warnOfPlaceholder(step, this.context.collector);
        inherited.steps = [...inherited.steps, ...steps];
      }
      if (scenario) this.checkScenario(scenario, inherited);
      if ('rule' in child && child.rule) this.checkGroup(child.rule, inherited);
    }
  }

  private checkSteps(holder: Pick<Scenario, 'description' | 'location' | 'steps'>): boolean {
    for (const { dataTable } of holder.steps) checkRows(dataTable?.rows ?? [], this.text, this.context);
    checkKeywords(holder.steps, this.text.file, this.context);
    return checkDescription(holder, this.text, this.context);
  }

  private checkScenario(scenario: Scenario, outer: Inherited): void {
    const { file } = this.text;
    const lostSteps = this.checkSteps(scenario);
    const inherited = {
      ...outer,
      tags: [...outer.tags, ...this.checkTags(scenario.tags)],
      uncertain: outer.uncertain || lostSteps,
    };
    if (!lostSteps && !this.hasWhatItNeeds(scenario)) return;
    const { collector } = this.context;
    const steps = scenario.steps.map((step) => checkedStep(file, step));
    if (scenario.examples.length === 0) {
      for (const step of steps) warnOfPlaceholder(step, collector);
      return this.walk(scenario, inherited, steps);
    }
    for (const examples of scenario.examples) {
      const { tableHeader: heading, tableBody } = examples;
      checkDescription(examples, this.text, this.context);
      checkRows(heading ? [heading, ...tableBody] : [], this.text, this.context);
      const unfit = checkExamples(file, { steps, background: outer.steps }, examples, collector);
      const tagged = { ...inherited, tags: [...inherited.tags, ...this.checkTags(examples.tags)] };
      for (const row of tableBody) {
        const filled = steps.map((step) =>
          unfit.has(step) ? undefined : withExample(step, { heading: heading!, row }, this.context),
        );
        filled.forEach(
          (step, index) => step?.example && this.exampleSteps.set(`${scenario.steps[index]!.id} ${row.id}`, step),
        );
        this.walk(scenario, tagged, filled);
      }
    }
  }

  private hasWhatItNeeds({ steps, examples, keyword, location }: Scenario): boolean {
    const source = sourceIn(this.text.file, location);
    const isOutline = Keywords.of(this.text.language).heading(`${keyword}:`)?.kind === 'scenarioOutline';
    const { collector } = this.context;
    if (steps.length === 0)
      collector.error(
        source,
        'This scenario has no steps, so it would pass without testing anything.',
        'Give it steps that begin with Given, When or Then.',
      );
    else if (isOutline && examples.length === 0 && steps.some(({ text }) => /<.+>/.test(text))) {
      collector.error(
        source,
        'This outline has no examples to fill its <placeholders>.',
        'Add "Examples:" and a table under its steps.',
      );
    } else return true;
    this.scenarios++;
    return false;
  }

  private walk({ id }: Scenario, inherited: Inherited, steps: (CheckedStep | undefined)[]): void {
    const pass = new CheckPass(this.context, id);
    const loseTrack = (): void => {
      pass.pageTracker.loseTrack();
      pass.symbols.open = true;
    };
    pass.symbols.absorb(this.initial);
    const tags = inherited.tags.map(({ name }) => name);
    if (inherited.uncertain || this.context.vocabulary.hooksFor('before', tags).length > 0) loseTrack();
    for (const step of [...inherited.steps, ...steps]) {
      if (step) checkStep(new Place(pass, step));
      else loseTrack();
    }
    this.gathered.absorb(pass.symbols);
    this.scenarios++;
  }

  private checkTags(tags: readonly Tag[]): readonly Tag[] {
    const { project, vocabulary, collector } = this.context;
    const asTag = (name: string): string => name.replace(/\s+/g, '_');
    const keyOf = (name: string): string => nameKey(name.replaceAll('_', ' '));
    for (const { name, location } of tags.filter((tag) => /^@[\w-]+[,;]\p{L}/u.test(tag.name))) {
      const fix = `For several tags, write: ${name.replace(/[,;]/g, ' @')}`;
      collector.warn(sourceIn(this.text.file, location), `${name} is read as one tag, comma and all.`, fix);
    }
    for (const { name, location } of tags.filter((tag) => tag.name.startsWith('@allow:'))) {
      const wanted = name.slice('@allow:'.length);
      const detectors = [...project.model.detectors, ...vocabulary.detectors].map((detector) => detector.name);
      if (collector.incomplete.has(vocabulary) || detectors.some((detector) => keyOf(detector) === keyOf(wanted)))
        continue;
      collector.error(
        sourceIn(this.text.file, location),
        `There is no detector ${quote(wanted)}.`,
        suggest(wanted, detectors.map(asTag)),
      );
    }
    return tags;
  }
}

function hasExamples({ children }: Feature | Rule): boolean {
  return (children as readonly FeatureChild[]).some(
    ({ scenario, rule }) => scenario?.examples.length || (rule && hasExamples(rule)),
  );
}
