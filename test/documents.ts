// Tiny workbooks and PDFs, made in code.
import { strToU8, zipSync } from 'fflate';

const RELATION = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

/** A text, a number, or a cell's XML from its attributes on, such as `{ xml: 't="b"><v>1</v>' }`. */
function cellXml(cell) {
  if (typeof cell === 'string') return `<c t="inlineStr"><is><t>${cell}</t></is></c>`;
  return typeof cell === 'number' ? `<c><v>${cell}</v></c>` : `<c ${cell.xml}</c>`;
}

/** A number in the workbook's format of that place, which counts from 1. */
export const styled = (value, style) => ({ xml: `s="${style}"><v>${value}</v>` });

/** Each sheet has `rows`, and may have `state`, `hiddenRows`, and XML `before` and `after` its cells. */
export function xlsxParts(sheets, { formats = [], strings = '', settings = '' } = {}) {
  const relation = (id, type, target) => `<Relationship Id="${id}" Type="${RELATION}/${type}" Target="${target}"/>`;
  const entries = Object.entries(sheets);
  const sheetXml = ({ rows, hiddenRows = [], before = '', after = '' }) =>
    `<worksheet>${before}<sheetData>${rows
      .map(
        (cells, at) => `<row${hiddenRows.includes(at + 1) ? ' hidden="1"' : ''}>${cells.map(cellXml).join('')}</row>`,
      )
      .join('')}</sheetData>${after}</worksheet>`;
  const codes = formats.map((code, at) =>
    typeof code === 'string' ? `<numFmt numFmtId="${164 + at}" formatCode='${code}'/>` : '',
  );
  const styles = formats.map((code, at) => `<xf numFmtId="${typeof code === 'string' ? 164 + at : code}"/>`);
  const listed = entries.map(
    ([name, { state }], at) => `<sheet name="${name}" state="${state ?? 'visible'}" r:id="s${at}"/>`,
  );
  return {
    '_rels/.rels': `<Relationships>${relation('a', 'officeDocument', 'xl/workbook.xml')}</Relationships>`,
    'xl/workbook.xml': `<workbook>${settings}<sheets>${listed.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${[
      ...entries.map((_, at) => relation(`s${at}`, 'worksheet', `/xl/${at}.xml`)),
      relation('b', 'styles', 'styles.xml'),
      relation('c', 'sharedStrings', 'strings.xml'),
    ].join('')}</Relationships>`,
    'xl/styles.xml': `<styleSheet><numFmts>${codes.join('')}</numFmts><cellXfs><xf/>${styles.join('')}</cellXfs></styleSheet>`,
    'xl/strings.xml': `<x:sst>${strings}</x:sst>`,
    ...Object.fromEntries(entries.map(([, sheet], at) => [`xl/${at}.xml`, sheetXml(sheet)])),
  };
}

export function zip(parts, level = 1) {
  const files = Object.fromEntries(Object.entries(parts).map(([path, text]) => [path, strToU8(text)]));
  return Buffer.from(zipSync(files, { level }));
}

export const xlsx = (sheets, options) => zip(xlsxParts(sheets, options));

/** What draws a text in 10 points. The code \001 is the ligature "fi", and \002 is no known letter. */
export const textAt = (x, y, text) => `BT /F 10 Tf ${x} ${y} Td (${text}) Tj ET `;

export const picture = (width, height) => `q ${width} 0 0 ${height} 0 0 cm BI /W 1 /H 1 /BPC 8 /CS /G ID x EI Q `;

/** Each page is what it draws, on 600 by 800 points. Every letter is 6 points wide. */
export function pdf(pages, { trailer = '', annotations = '', filter = '' } = {}) {
  const font = '<< /Subtype /Type1 /BaseFont /Courier /Encoding << /Differences [1 /fi /unknown] >> >>';
  const objects = [
    '<< /Type /Catalog /Pages 2 0 R >>',
    `<< /Type /Pages /Count ${pages.length} /Kids [${pages.map((_, at) => `${3 + 2 * at} 0 R`).join(' ')}] >>`,
    ...pages.flatMap((content, at) => [
      `<< /Type /Page /Parent 2 0 R /MediaBox [0 0 600 800] /Resources << /Font << /F ${font} >> >> /Annots [${annotations}] /Contents ${4 + 2 * at} 0 R >>`,
      `<< /Length ${content.length} ${filter} >>\nstream\n${content}\nendstream`,
    ]),
  ];
  let file = '%PDF-1.4\n';
  let index = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  objects.forEach((object, at) => {
    index += `${String(file.length).padStart(10, '0')} 00000 n \n`;
    file += `${at + 1} 0 obj\n${object}\nendobj\n`;
  });
  const end = `trailer\n<< /Size ${objects.length + 1} /Root 1 0 R ${trailer} >>\nstartxref\n${file.length}\n%%EOF\n`;
  return Buffer.from(file + index + end, 'latin1');
}
