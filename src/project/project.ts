import type { Model } from '../model/model.js';
import type { Catalogue } from './compile/catalogue.js';
import type { LoadedSettings } from './load-settings.js';

/** Paths are relative to `root`, with forward slashes. */
export interface Project extends LoadedSettings {
  model: Model;
  /** The documents that the model was compiled from. */
  catalogue: Catalogue;
  featureFiles: string[];
  stepFiles: string[];
}
