import { FeatureChecker } from '../../check/check-feature.js';
import type { CheckContext } from '../../check/context.js';
import { containersIn } from '../../check/elsewhere.js';
import { checkDetectors, checkUnused } from '../../check/outside-scenarios.js';
import type { Source } from '../../common/source.js';
import type { ContainerModel } from '../../model/model.js';
import type { ProjectFolder } from '../../project/folder.js';
import type { FeatureFile } from '../../project/gherkin/read-feature.js';
import type { CheckedProject } from '../../workspace/workspace.js';
import { Recording } from '../names/recording.js';
import { isFeature, SourceText } from '../source-text.js';

/** A project as one check found it. Files are named as in a `Source`. */
export class ProjectSnapshot {
  private readonly texts = new Map<string, SourceText>();
  private readonly recordings = new Map<string | undefined, Recording>();

  constructor(
    readonly checked: CheckedProject,
    readonly folder: ProjectFolder,
    readonly settingsFile: string,
  ) {}

  text(file: string): SourceText {
    if (!this.texts.has(file)) this.texts.set(file, new SourceText(file, this.folder.textOf(file)));
    return this.texts.get(file)!;
  }

  feature(file: string): FeatureFile | undefined {
    return this.checked.project.features.find(({ path }) => path === file);
  }

  /** The whole project's steps with what their names bind to, or at least all that bear on `file`. */
  recording(file?: string): Recording {
    const key = file !== undefined && isFeature(file) ? file : undefined;
    if (this.recordings.has(key)) return this.recordings.get(key)!;
    const { project, replay } = this.checked;
    const recording = new Recording();
    const features = project.features.filter(({ path }) => key === undefined || path === key);
    const context = this.walk(features, recording);
    if (key === undefined) {
      checkDetectors(context, replay.gathered);
      checkUnused(context, replay.gathered);
    }
    this.recordings.set(key, recording);
    return recording;
  }

  /** The features that a change to these models is likely to affect. */
  featuresNear(files: string[]): string[] {
    const { project, replay } = this.checked;
    const { pages, flows, datasets } = project.model;
    const isIn = ({ source }: { source: Source }): boolean => files.includes(source.file);
    const holdsAny = (page: ContainerModel): boolean =>
      containersIn(page).some(({ container }) => isIn(container) || [...container.elements].some(isIn));
    const parts = [...[...pages].filter(holdsAny), ...[...flows, ...datasets].filter(isIn)];
    return replay.featuresUsing(parts).map(({ path }) => path);
  }

  /** Checks features again, for an observer to listen. */
  walk(features: FeatureFile[], observer: CheckContext['observer']): CheckContext {
    const { replay } = this.checked;
    const context = replay.context(observer);
    for (const feature of features) new FeatureChecker(context, replay.initial).check(feature);
    return context;
  }
}
