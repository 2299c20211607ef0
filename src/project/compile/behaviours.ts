// Flows and detectors.
import { fileAndLine } from '../../common/source.js';
import { quote } from '../../common/wording.js';
import { splitFlowWording } from '../../model/flow-wording.js';
import type { DetectorModel, FlowModel } from '../../model/model.js';
import { isBuiltInName } from '../../model/values.js';
import type { DiagnosticCollector } from '../diagnostics.js';
import type { ModelDocument } from '../documents.js';
import { keySource, writtenAt } from '../yaml/positions.js';
import { emptyContainer, type Containers } from './containers.js';
import type { Locators } from './locators.js';
import { stepsAt } from './written-steps.js';

export function compileFlows(documents: ModelDocument<'flow'>[], collector: DiagnosticCollector): FlowModel[] {
  const byWords = new Map<string, FlowModel>();
  for (const { name: written, source, shape } of documents) {
    const name = written.replace(/^(Given|When|Then|And|But)\s+/, '');
    const { words, parameters } = splitFlowWording(name);
    const flow = { name, source, parameters, steps: stepsAt(shape, 'steps', collector) };
    if (flow.steps.length === 0 || collector.incomplete.has(shape.steps as object)) collector.incomplete.add(flow);
    checkParameters(flow, words, collector);
    const twin = byWords.get(words.join('{}'));
    if (!twin) byWords.set(words.join('{}'), flow);
    else
      collector.error(
        source,
        `This flow is worded like the one at ${fileAndLine(twin.source)}.`,
        'Remove or reword one of them.',
      );
  }
  return [...byWords.values()];
}

function checkParameters({ parameters, source }: FlowModel, words: string[], collector: DiagnosticCollector): void {
  const fix = 'Give each parameter a name of its own, as in: I sign in as {user} with {password}';
  if (words.some((text) => /[{}]/.test(text))) collector.error(source, 'A brace in this wording has no partner.', fix);
  parameters.forEach((name, index) => {
    if (name === '') collector.error(source, 'A parameter has no name.', fix);
    else if (isBuiltInName(name)) collector.error(source, `\${${name}} is built in, so it cannot be a parameter.`, fix);
    else if (parameters.indexOf(name) < index)
      collector.error(source, `Two parameters are called ${quote(name)}.`, fix);
  });
}

export function compileDetector(
  document: ModelDocument<'detector'>,
  containers: Containers,
  locators: Locators,
  collector: DiagnosticCollector,
): DetectorModel {
  const { shape, source } = document;
  const { status, title, url } = shape.when ?? {};
  const detector: DetectorModel = {
    ...emptyContainer(document),
    when: {
      status: status === undefined ? undefined : [status].flat(),
      title,
      url,
      element: locators.at(shape.when ?? {}, 'element'),
    },
    fail: shape.fail,
    recover: shape.recover === undefined ? undefined : stepsAt(shape, 'recover', collector),
    attempts: shape.attempts ?? 1,
  };
  containers.fillFrom(document, detector);
  const fix = 'Give it either "fail:" with a message, or "recover:" with steps.';
  if (writtenAt(shape, 'fail') && writtenAt(shape, 'recover')) {
    collector.error(keySource(shape, 'recover'), 'A detector cannot both fail and recover.', fix);
  } else if (shape.fail === undefined && shape.recover === undefined && !collector.incomplete.has(shape)) {
    collector.error(source, 'This detector does not say what to do.', fix);
  }
  return detector;
}
