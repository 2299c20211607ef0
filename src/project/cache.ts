import { createHash } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { DiagnosticCollector } from './diagnostics.js';
import { DISK, type FileSource } from './file-source.js';

/** What a piece of work may use. All that it reads through `source` counts among its inputs. */
export interface CacheTask {
  source: FileSource;
  collector: DiagnosticCollector;
}

interface Entry {
  value: unknown;
  collector: DiagnosticCollector;
  /** Results of other work. They are compared by identity. */
  inputs: readonly unknown[];
  /** For each thing that was asked of the file source: whether it would get the same answer now. */
  reads: (() => boolean)[];
}

/** Keeps the result of each piece of work on a project, with its mistakes, until something that it used has changed. */
export class Cache {
  private readonly entries = new Map<string, Entry>();
  private readonly used = new Set<string>();
  /** The keys of the work that was done, rather than reused, since the last `sweep`. */
  private readonly done: string[] = [];

  constructor(readonly source: FileSource = DISK) {}

  get<Value>(
    key: string,
    inputs: readonly unknown[],
    collector: DiagnosticCollector,
    work: (task: CacheTask) => Value,
  ): Value {
    const entry = this.validEntry(key, inputs) ?? this.begin(key, inputs, collector, work);
    return this.finish(key, entry, collector) as Value;
  }

  async getAsync<Value>(
    key: string,
    inputs: readonly unknown[],
    collector: DiagnosticCollector,
    work: (task: CacheTask) => Promise<Value>,
  ): Promise<Value> {
    const entry = this.validEntry(key, inputs) ?? this.begin(key, inputs, collector, work);
    await entry.value;
    return this.finish(key, entry, collector) as Promise<Value>;
  }

  forget(key: string): void {
    this.entries.delete(key);
  }

  /** Drops what nobody has asked for since the last call, such as a deleted file's. Gives the work that was done. */
  sweep(): string[] {
    for (const key of this.entries.keys()) if (!this.used.has(key)) this.forget(key);
    this.used.clear();
    return this.done.splice(0);
  }

  private validEntry(key: string, inputs: readonly unknown[]): Entry | undefined {
    const entry = this.entries.get(key);
    const isSame = entry?.inputs.length === inputs.length && inputs.every((input, at) => input === entry.inputs[at]);
    return isSame && entry.reads.every((isUnchanged) => isUnchanged()) ? entry : undefined;
  }

  private begin(
    key: string,
    inputs: readonly unknown[],
    earlier: DiagnosticCollector,
    work: (task: CacheTask) => unknown,
  ): Entry {
    const collector = new DiagnosticCollector(earlier);
    const reads: Entry['reads'] = [];
    this.done.push(key);
    return { value: work({ source: recording(this.source, reads), collector }), collector, inputs, reads };
  }

  private finish(key: string, entry: Entry, collector: DiagnosticCollector): unknown {
    this.entries.set(key, entry);
    this.used.add(key);
    collector.include(entry.collector);
    return entry.value;
  }
}

function recording(source: FileSource, reads: Entry['reads']): FileSource {
  const recorded =
    <Answer>(ask: (path: string) => Answer) =>
    (path: string): Answer => {
      // A read that throws is tried again the next time.
      const at = reads.push(() => false) - 1;
      const answer = ask(path);
      const digest = digestOf(answer);
      reads[at] = () => {
        try {
          return isDeepStrictEqual(digestOf(ask(path)), digest);
        } catch {
          return false;
        }
      };
      return answer;
    };
  return {
    kindOf: recorded((path) => source.kindOf(path)),
    sizeOf: recorded((path) => source.sizeOf(path)),
    read: recorded((path) => source.read(path)),
    list: recorded((path) => source.list(path)),
    realPath: recorded((path) => source.realPath(path)),
    unsaved: source.unsaved,
  };
}

/** An editor's file source gives the same buffer for as long as a file is unchanged. */
const digests = new WeakMap<Buffer, string>();

function digestOf(answer: unknown): unknown {
  if (!Buffer.isBuffer(answer)) return Array.isArray(answer) ? answer.toSorted() : answer;
  if (!digests.has(answer)) digests.set(answer, createHash('sha1').update(answer).digest('base64'));
  return digests.get(answer);
}
