// Takes the text out of a PDF with PDF.js, and notes why it may not be all that a person reads there.
import { getDocumentProxy, getResolvedPDFJS } from 'unpdf';
import { messageOf } from '../../common/errors.js';
import { inspectDrawing } from './drawing.js';
import type { Run } from './layout.js';
import { PDF_LIMITS } from './limits.js';
import { unpacksTooFar } from './unpacked-size.js';

export interface PdfPage {
  /** In the order in which they are drawn. */
  runs: Run[];
  /** What form fields, stamps and text boxes show. */
  annotations: string[];
}

export type Extracted = { refusal: string } | { pages: PdfPage[]; doubt?: string };

type PdfDocument = Awaited<ReturnType<typeof getDocumentProxy>>;

/** Warnings about how letters and pictures look, and about an index that was rebuilt. Any other may mean lost text. */
const HARMLESS =
  /^(?!Warning: )|^Warning: (TT: |Indexing all|Invalid absolute docBaseUrl|Unable to decode image|Cannot load system font)|standardFontDataUrl|wasm|ICC|polyfill|canvas|Math\.sumPrecise/i;
const HIDDEN_ANNOTATION = 0x02 | 0x20;

/** `warnings` fills with what PDF.js prints meanwhile. */
export async function extract(bytes: Uint8Array, warnings: string[]): Promise<Extracted> {
  if (unpacksTooFar(Buffer.from(bytes)))
    return { refusal: `it unpacks to more than ${PDF_LIMITS.unpackedMegabytes} MB, which is the limit.` };
  const isWhole = Buffer.from(bytes.subarray(-2048)).includes('%%EOF');
  try {
    const document = await getDocumentProxy(bytes, { verbosity: 1, useSystemFonts: false, disableFontFace: true });
    if (document.numPages > PDF_LIMITS.pages)
      return { refusal: `it has ${document.numPages} pages, and the limit is ${PDF_LIMITS.pages}.` };
    return await readPages(document, warnings, isWhole ? await doubtOfKind(document) : 'The file has been cut short.');
  } catch (error) {
    const isLocked = (error as Error).name === 'PasswordException';
    return { refusal: isLocked ? 'it is locked with a password.' : `it is a damaged PDF (${messageOf(error)})` };
  }
}

async function doubtOfKind(document: PdfDocument): Promise<string | undefined> {
  const info = (await document.getMetadata()).info as Record<string, unknown>;
  if (info.IsXFAPresent) return 'It is an XFA form, whose content is not on its pages.';
  return info.IsCollectionPresent ? 'It is a portfolio of other files, which are not read.' : undefined;
}

async function readPages(document: PdfDocument, warnings: string[], doubt?: string): Promise<Extracted> {
  const { OPS } = await getResolvedPDFJS();
  const pages: PdfPage[] = [];
  for (let number = 1; number <= document.numPages; number++) {
    const page = await document.getPage(number);
    const runs = (await page.getTextContent()).items.flatMap((item) => ('str' in item && item.str ? runOf(item) : []));
    const annotations = (await page.getAnnotations()).flatMap(textOfAnnotation);
    // This decodes the page's pictures, which is slow. One doubt is enough.
    if (!doubt) {
      const hasText = runs.some(({ text }) => text.trim());
      const drawing = inspectDrawing(await page.getOperatorList(), OPS, page.view, hasText);
      annotations.push(...drawing.annotations);
      const warning = warnings.splice(0).find((each) => !HARMLESS.test(each));
      const fault = warning ? `could be read only in part (${warning.slice('Warning: '.length, 200)})` : drawing.fault;
      doubt = fault && `Page ${number} ${fault}.`;
    }
    pages.push({ runs, annotations });
    page.cleanup();
  }
  return { pages, doubt };
}

function runOf({ str, transform, width }: { str: string; transform: number[]; width: number }): Run {
  const [a = 1, b = 0, c = 0, d = 1, x = 0, y = 0] = transform;
  const angle = Math.atan2(b, a);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const left = x * cos + y * sin;
  const size = Math.hypot(c, d) || 1;
  return { text: str, angle: Math.round(angle * 20), left, right: left + width, line: x * sin - y * cos, size };
}

interface Annotation {
  annotationFlags: number;
  subtype: string;
  fieldType?: string;
  fieldValue?: string | string[] | null;
  options?: { exportValue: string; displayValue: string }[];
  contentsObj?: { str: string };
}

function textOfAnnotation({
  annotationFlags,
  subtype,
  fieldType,
  fieldValue,
  options,
  contentsObj,
}: Annotation): string[] {
  if (annotationFlags & HIDDEN_ANNOTATION) return [];
  if (subtype === 'FreeText') return [contentsObj?.str ?? ''];
  if (fieldType !== 'Tx' && fieldType !== 'Ch') return [];
  const shown = (value: string): string => options?.find((each) => each.exportValue === value)?.displayValue ?? value;
  return [fieldValue ?? []].flat().map(shown);
}
