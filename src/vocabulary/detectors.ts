/** A detector written in code. Give one of `fail` and `recover`. */
export interface DetectorOptions<World = never> {
  name: string;
  /** As in YAML, with `element` as CSS; or a function, whose text, if it returns one, is `${text}` in `fail`. */
  when:
    | { status?: number | number[]; title?: string; url?: string; element?: string }
    | ((this: World) => boolean | string | Promise<boolean | string>);
  fail?: string;
  recover?: (this: World) => unknown;
  /** How often to recover in one step. By default, once. */
  attempts?: number;
}

export function validDetector(detector: DetectorOptions): DetectorOptions {
  const { name, when, fail, recover } = detector;
  if ((fail === undefined) === (recover === undefined))
    throw new Error(`The detector "${name}" needs either "fail" or "recover".`);
  if (typeof when !== 'function' && Object.keys(when ?? {}).length === 0)
    throw new Error(`The detector "${name}" needs a "when".`);
  return detector;
}
