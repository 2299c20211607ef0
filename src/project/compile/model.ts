import type { Model } from '../../model/model.js';
import { Named } from '../../model/names.js';
import type { DiagnosticCollector } from '../diagnostics.js';
import type { ProjectFolder } from '../folder.js';
import { compileDetector, compileFlows } from './behaviours.js';
import type { Catalogue } from './catalogue.js';
import { Containers } from './containers.js';
import { compileDatasets } from './datasets.js';
import { Locators } from './locators.js';
import { checkScopes } from './scopes.js';

/** Links the documents into the model that steps run on. Where there are mistakes it is only good for finding more. */
export function compileModel(catalogue: Catalogue, folder: ProjectFolder, collector: DiagnosticCollector): Model {
  const locators = new Locators(collector);
  const containers = new Containers(catalogue, locators, collector);
  const { pages, collections } = containers;
  const detectors = catalogue
    .all('detector')
    .map((document) => compileDetector(document, containers, locators, collector));
  checkScopes([...pages, ...detectors], locators, collector);
  return {
    pages,
    collections,
    detectors: new Named(detectors),
    flows: compileFlows(catalogue.all('flow'), collector),
    datasets: compileDatasets(catalogue, folder, collector),
  };
}
