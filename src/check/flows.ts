import { quote } from '../common/wording.js';
import type { FlowModel } from '../model/model.js';
import type { DiagnosticCollector } from '../project/diagnostics.js';
import { LIMITS } from '../project/limits.js';
import type { Vocabulary } from '../vocabulary/vocabulary.js';

interface Extent {
  steps: number;
  depth: number;
}

/** Reports flows that use themselves or grow past a limit, and gives those that must not be followed. */
export function findEndlessFlows(vocabulary: Vocabulary, collector: DiagnosticCollector): Set<FlowModel> {
  const endless = new Set<FlowModel>();
  const extents = new Map<FlowModel, Extent>();
  const refuse = (flow: FlowModel, ...diagnostic: Parameters<DiagnosticCollector['error']>): Extent => {
    collector.error(...diagnostic);
    endless.add(flow);
    return { steps: 1, depth: 0 };
  };
  const tooDeep = `Flows are nested too deeply: the limit is ${LIMITS.flowNesting} levels.`;

  function measure(flow: FlowModel, entered: FlowModel[]): Extent {
    const inner = flow.steps.map(({ text, source }): Extent => {
      const used = vocabulary.find(text)[0]?.flow;
      if (!used) return { steps: 1, depth: 0 };
      if (entered.includes(used)) {
        const circle = [...entered.slice(entered.indexOf(used)), used].map(({ name }) => quote(name)).join(' uses ');
        return refuse(flow, source, `A flow cannot use itself, as it would never end: ${circle}.`, 'Break the cycle.');
      }
      if (entered.length >= LIMITS.flowNesting) return refuse(flow, source, tooDeep);
      return extents.get(used) ?? measure(used, [...entered, used]);
    });
    let extent = inner.reduce(
      (all, each) => ({ steps: all.steps + each.steps, depth: Math.max(all.depth, each.depth + 1) }),
      { steps: 0, depth: 1 },
    );
    if (extent.depth > LIMITS.flowNesting) extent = refuse(flow, flow.source, tooDeep);
    if (extent.steps > LIMITS.flowSteps) {
      extent = refuse(
        flow,
        flow.source,
        `This flow runs too many steps: the limit is ${LIMITS.flowSteps.toLocaleString('en')}.`,
      );
    }
    extents.set(flow, extent);
    return extent;
  }

  for (const flow of vocabulary.flows) if (!extents.has(flow)) measure(flow, [flow]);
  return endless;
}
