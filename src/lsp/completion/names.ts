// The pages, datasets and elements that may stand where a probe's cursor is.
import { CompletionItemKind } from 'vscode-languageserver';
import { containersIn } from '../../check/elsewhere.js';
import { ANY_PAGE } from '../../check/page-tracker.js';
import { quote } from '../../common/wording.js';
import { describeLocator } from '../../model/locator.js';
import type { ContainerModel, ElementModel, Model } from '../../model/model.js';
import { collectionAt, containerOf, type Path } from '../../model/path.js';
import type { TargetSegment } from '../../model/target.js';
import { bindEach, type RecordedStep, type RecordedTarget, Recording } from '../names/recording.js';
import type { Probe } from './probe.js';
import { CURSOR } from './suggestion.js';

export interface NameChoice {
  name: string;
  /** What must follow it to lead out to the page, as in ` of "…" in "lines"`. */
  chain: string;
  kind: CompletionItemKind;
  detail?: string;
}

export function namesAtCursor(probe: Probe, line: string): NameChoice[] {
  const { model } = probe.snapshot.checked.project;
  const recording = new Recording();
  probe.run(line, recording);
  return recording.steps.flatMap((step) => [
    ...step.documents.filter(({ name }) => name === CURSOR).flatMap(({ kind }) => documentsOf(kind, model)),
    ...step.targets.flatMap((target) => elementsFor(target, step, model)),
  ]);
}

function documentsOf(kind: 'page' | 'dataset', { pages, datasets }: Model): NameChoice[] {
  return kind === 'page'
    ? [...pages].map(({ name, url }) => ({ name, chain: '', kind: CompletionItemKind.Class, detail: url }))
    : datasets.names().map((name) => ({ name, chain: '', kind: CompletionItemKind.Module }));
}

function elementsFor({ slot, target, collections }: RecordedTarget, step: RecordedStep, model: Model): NameChoice[] {
  const { segments } = target;
  const at = segments.findIndex((segment) => segment.kind === 'name' && segment.text === CURSOR);
  if (at < 0) return [];
  const { symbols } = step.place.pass;
  const [outer, inner] = [segments.slice(0, at), segments.slice(at + 1)];
  const pages = step.page === ANY_PAGE ? [...model.pages] : [step.page];
  const roots = collections ?? [step.standIn, ...pages].filter((root) => root !== undefined);
  const remembered = (name: string): Path | undefined => (collections ? undefined : symbols.item(name));
  const bind = (chain: TargetSegment[], container?: ContainerModel): Path | undefined =>
    bindEach({ segments: chain }, { container, remembered }).path;
  const needsCollection = 'argument' in slot && step.match?.arguments[slot.argument]?.type.name === 'collection';
  const fits = (chain: TargetSegment[], container?: ContainerModel): boolean => {
    const path = bind(chain, container);
    return !!path && (!needsCollection || !!collectionAt(path));
  };
  const named = (text: string): TargetSegment => ({ kind: 'name', text });
  const choicesIn = (container: ContainerModel, chain: string): NameChoice[] =>
    [...container.elements]
      .filter(({ name }) => fits([named(name), ...inner], container))
      .map((each) => choiceOf(each, chain));
  const nested = roots.flatMap(containersIn);
  if (at > 0) {
    // The outer end of the chain may not have been written yet.
    const direct = [undefined, ...roots].flatMap((root) => [bind(outer, root)]).filter((path) => path !== undefined);
    const paths = direct.length > 0 ? direct : nested.flatMap(({ container }) => [bind(outer, container)]);
    return paths.flatMap((path) => (path && !collectionAt(path) ? choicesIn(containerOf(path.at(-1)!), '') : []));
  }
  const mayBeChain = !step.caller && !('text' in slot);
  const reachable = nested.filter(({ chain }) => mayBeChain || chain === '');
  const items = symbols.itemNames().filter((name) => fits([named(name), ...inner]));
  // After `"remove" of`, the item's key comes next.
  const keys = reachable.flatMap(({ container, chain }) =>
    inner.length > 0 && chain.startsWith(' of "…"') && fits(inner, container)
      ? {
          name: '…',
          chain: chain.slice(' of "…"'.length),
          kind: CompletionItemKind.Value,
          detail: `An item of ${quote(container.name)}`,
        }
      : [],
  );
  return [
    ...reachable.flatMap(({ container, chain }) => choicesIn(container, chain)),
    ...keys,
    ...items.map((name) => ({ name, chain: '', kind: CompletionItemKind.Variable, detail: 'A remembered item' })),
  ];
}

function choiceOf({ name, locator, collection }: ElementModel, chain: string): NameChoice {
  const detail = collection ? `collection: ${collection.name}` : locator && describeLocator(locator);
  return { name, chain, kind: collection ? CompletionItemKind.Struct : CompletionItemKind.Field, detail };
}
