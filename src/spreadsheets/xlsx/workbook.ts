// Reads an .xlsx file: which sheets it has, and what all of them share.
import { posix } from 'node:path';
import { damaged, refuseLargeFile, Unreadable } from '../limits.js';
import { isZip, refuseCompoundFile } from '../signatures.js';
import { type Grid, type NumberFormat, readGrid, type Shared } from './sheet.js';
import { isTrue, textsOf, visitXml } from './xml.js';
import { Zip } from './zip.js';

export interface Sheet {
  name: string;
  hidden: boolean;
  read(): Grid;
  /** The words in text boxes, and those in comments. */
  readNotes(): { boxes: string[]; comments: string[]; hasDrawing: boolean };
}

interface Relation {
  id: string;
  type: string;
  path: string;
}

/** Throws `Unreadable`, and so may the reading of a sheet. */
export function openWorkbook(bytes: Buffer): Sheet[] {
  refuseCompoundFile(bytes);
  if (!isZip(bytes)) throw new Unreadable('it is not an .xlsx workbook.');
  refuseLargeFile(bytes.length);
  const zip = new Zip(bytes);
  const main = relationsOf(zip, '').find(({ type }) => type === 'officeDocument')?.path ?? 'xl/workbook.xml';
  if (!zip.has(main) || !/workbook[^/]*\.xml$/i.test(main))
    throw new Unreadable('it is a zip file, or a document that is packed as one, but not an .xlsx workbook.');
  const relations = relationsOf(zip, main);
  const partOf = (wanted: string): Buffer | undefined => {
    const path = relations.find(({ type }) => type === wanted)?.path;
    return path && zip.has(path) ? zip.read(path) : undefined;
  };
  const [strings, styles] = [partOf('sharedStrings'), partOf('styles')];
  const shared: Shared = {
    strings: strings ? textsOf(strings, 'si') : [],
    formats: styles ? formatsOf(styles) : [],
    is1904: false,
    calculatesOnLoad: false,
    counts: { rows: 0, cells: 0, characters: 0 },
  };
  const paths = new Map(relations.map(({ id, path }) => [id, path]));
  const sheets: Sheet[] = [];
  visitXml(zip.read(main), {
    open(tag, attributes, parent) {
      if (tag === 'workbookPr') shared.is1904 ||= isTrue(attributes.date1904);
      if (tag === 'calcPr') shared.calculatesOnLoad = isTrue(attributes.fullCalcOnLoad);
      if (tag !== 'sheet' || parent !== 'sheets') return;
      const path = paths.get(Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1] ?? '') ?? '';
      let grid: Grid | undefined;
      sheets.push({
        name: attributes.name ?? '',
        hidden: /hidden/i.test(attributes.state ?? ''),
        read: () => (grid ??= readGrid(zip.read(path), shared)),
        readNotes: () => notesOf(zip, path),
      });
    },
  });
  if (sheets.length === 0) throw damaged();
  return sheets;
}

function relationsOf(zip: Zip, part: string): Relation[] {
  const folder = posix.dirname(part);
  const path = posix.join(folder, '_rels', `${posix.basename(part)}.rels`);
  const relations: Relation[] = [];
  if (!zip.has(path)) return relations;
  visitXml(zip.read(path), {
    open(tag, { Id: id = '', Type: type = '', Target: target = '' }) {
      if (tag !== 'Relationship') return;
      const whole = target.startsWith('/') ? target.slice(1) : posix.join(folder, target);
      relations.push({ id, type: posix.basename(type), path: whole });
    },
  });
  return relations;
}

function notesOf(zip: Zip, sheet: string): ReturnType<Sheet['readNotes']> {
  const relations = relationsOf(zip, sheet).filter(({ path }) => zip.has(path));
  const textsIn = (wanted: string, container: string): string[] =>
    relations.filter(({ type }) => type === wanted).flatMap(({ path }) => textsOf(zip.read(path), container));
  return {
    boxes: textsIn('drawing', 'p'),
    comments: textsIn('comments', 'comment'),
    hasDrawing: relations.some(({ type }) => type === 'drawing'),
  };
}

/** By the number of a cell's style. */
function formatsOf(styles: Buffer): NumberFormat[] {
  const codes = new Map<number, string | undefined>();
  const ids: number[] = [];
  visitXml(styles, {
    open(tag, { numFmtId = '0', formatCode }, parent) {
      if (tag === 'numFmt' && parent === 'numFmts') codes.set(Number(numFmtId), formatCode);
      if (tag === 'xf' && parent === 'cellXfs') ids.push(Number(numFmtId));
    },
  });
  return ids.map((id) => codes.get(id) ?? id);
}
