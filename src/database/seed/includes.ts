import type { Dataset } from '../../model/dataset.js';

/** These datasets and all that they include, each once, and each after what it includes. */
export function withIncludes(datasets: readonly Dataset[], found = new Set<Dataset>()): Dataset[] {
  for (const dataset of datasets) {
    if (found.has(dataset)) continue;
    withIncludes(dataset.include, found);
    found.add(dataset);
  }
  return [...found];
}
