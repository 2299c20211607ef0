// What no scenario's steps lead to: detectors, and whatever is not used.
import { quote } from '../common/wording.js';
import type { DetectorModel } from '../model/model.js';
import { valueSource } from '../project/yaml/positions.js';
import { checkStep } from './check-step.js';
import { Place, CheckPass, type CheckContext } from './context.js';
import type { SymbolTable } from './symbol-table.js';
import { checkText } from './variables.js';

/** Gives what every scenario knows from its start. */
export function checkBeforeScenarios(context: CheckContext): SymbolTable {
  const pass = new CheckPass(context);
  for (const { beforeScenarios } of context.capabilities) beforeScenarios?.(pass);
  return pass.symbols;
}

/** These could run at any point of any scenario, so they may use whatever one of them knows. */
export function checkDetectors(context: CheckContext, gathered: SymbolTable): void {
  for (const detector of context.project.model.detectors) {
    const pass = passAnywhere(context, gathered);
    pass.pageTracker.standIn = detector;
    checkMessage(detector, pass);
    for (const step of detector.recover ?? []) checkStep(new Place(pass, step));
  }
}

function checkMessage({ fail, name }: DetectorModel, pass: CheckPass): void {
  if (fail === undefined) return;
  const document = pass.context.project.catalogue.all('detector').find((each) => each.name === name)!;
  const source = valueSource(document.shape, 'fail');
  const given = new Map(['url', 'text', 'title'].map((each) => [each, undefined]));
  checkText(fail, new Place(pass, { text: '', source }, given), { source });
}

export function checkUnused(context: CheckContext, gathered: SymbolTable): void {
  const { flows } = context.project.model;
  const alone = { ...context, used: new Set<object>() };
  for (const flow of flows.filter((each) => !context.used.has(each) && !context.endless.has(each))) {
    const pass = passAnywhere(alone, gathered);
    const parameters = new Map(flow.parameters.map((name) => [name, undefined]));
    for (const step of flow.steps) checkStep(new Place(pass, step, parameters));
  }
  for (const { afterScenarios } of context.capabilities) afterScenarios?.(passAnywhere(alone, gathered), context.used);
}

function passAnywhere(context: CheckContext, gathered: SymbolTable): CheckPass {
  const pass = new CheckPass(context);
  pass.symbols.absorb(gathered);
  pass.pageTracker.loseTrack();
  return pass;
}

export function warnOfUnused({ project, used, customCode, collector }: CheckContext): void {
  const { catalogue, model } = project;
  const inSettings = JSON.stringify(project.written).toLowerCase();
  const unused = [
    ...catalogue
      .all('page')
      .filter((page) => !catalogue.referred.has(page) && !used.has(model.pages.get(page.name)!))
      .map((page) => ({ ...page, kind: 'page' })),
    ...(['component', 'collection'] as const).flatMap((kind) =>
      catalogue
        .all(kind)
        .filter((each) => !catalogue.referred.has(each))
        .map((each) => ({ ...each, kind })),
    ),
    ...model.flows.filter((flow) => !used.has(flow)).map((flow) => ({ ...flow, kind: 'flow' })),
    ...[...model.datasets].filter((dataset) => !used.has(dataset)).map((dataset) => ({ ...dataset, kind: 'dataset' })),
  ];
  for (const { kind, name, source } of unused) {
    const words = name.toLowerCase().split(/["{]/)[0]!.trim();
    if (customCode.includes(words) || (kind === 'dataset' && inSettings.includes(words))) continue;
    const cause = `The ${kind} ${quote(name)} is not used.`;
    collector.add({ severity: 'warning', source, cause, fix: 'Use it, or remove it.', unused: true });
  }
}
