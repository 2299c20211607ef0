// What no scenario's steps lead to: detectors, and whatever is not used.
import { quote } from '../common/wording.js';
import type { DetectorModel } from '../model/model.js';
import { valueSource } from '../project/yaml/positions.js';
import { checkStep } from './check-step.js';
import { Place, Walk, type Checking } from './context.js';
import type { Memory } from './memory.js';
import { checkText } from './variables.js';

/** Gives what every scenario knows from its start. */
export function checkBeforeScenarios(checking: Checking): Memory {
  const walk = new Walk(checking);
  for (const { beforeScenarios } of checking.capabilities) beforeScenarios?.(walk);
  return walk.memory;
}

/** These could run at any point of any scenario, so they may use whatever one of them knows. */
export function checkDetectors(checking: Checking, gathered: Memory): void {
  for (const detector of checking.project.model.detectors) {
    const walk = walkAnywhere(checking, gathered);
    walk.whereabouts.standIn = detector;
    checkMessage(detector, walk);
    for (const step of detector.recover ?? []) checkStep(new Place(walk, step));
  }
}

function checkMessage({ fail, name }: DetectorModel, walk: Walk): void {
  if (fail === undefined) return;
  const document = walk.checking.project.catalogue.all('detector').find((each) => each.name === name)!;
  const source = valueSource(document.shape, 'fail');
  const given = new Map(['url', 'text', 'title'].map((each) => [each, undefined]));
  checkText(fail, new Place(walk, { text: '', source }, given), { source });
}

export function checkUnused(checking: Checking, gathered: Memory): void {
  const { flows } = checking.project.model;
  const alone = { ...checking, used: new Set<object>() };
  for (const flow of flows.filter((each) => !checking.used.has(each) && !checking.endless.has(each))) {
    const walk = walkAnywhere(alone, gathered);
    const parameters = new Map(flow.parameters.map((name) => [name, undefined]));
    for (const step of flow.steps) checkStep(new Place(walk, step, parameters));
  }
  for (const { afterScenarios } of checking.capabilities)
    afterScenarios?.(walkAnywhere(alone, gathered), checking.used);
}

function walkAnywhere(checking: Checking, gathered: Memory): Walk {
  const walk = new Walk(checking);
  walk.memory.absorb(gathered);
  walk.whereabouts.loseTrack();
  return walk;
}

export function warnOfUnused({ project, used, customCode, findings }: Checking): void {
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
    findings.warn(source, `The ${kind} ${quote(name)} is not used.`, 'Use it, or remove it.');
  }
}
