// An invoice as a PDF, in a font that every reader has. A real shop would use a library.

const TOP = 780;
const LINE_HEIGHT = 22;

/** The font has only Western letters. */
const literal = (text) => `(${text.replace(/[^ -~\xa0-\xff]/gu, '?').replace(/[\\()]/g, '\\$&')})`;

function pdfOf(lines) {
  const shown = lines.map((line) => `${literal(line)} Tj T*`).join('\n');
  const content = `BT /F1 13 Tf ${LINE_HEIGHT} TL 60 ${TOP} Td\n${shown}\nET`;
  const objects = [
    '<< /Type /Catalog /Pages 2 0 R >>',
    '<< /Type /Pages /Kids [3 0 R] /Count 1 >>',
    '<< /Type /Page /Parent 2 0 R /MediaBox [0 0 595 842] /Resources << /Font << /F1 4 0 R >> >> /Contents 5 0 R >>',
    '<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >>',
    `<< /Length ${content.length} >>\nstream\n${content}\nendstream`,
  ];
  let file = '%PDF-1.4\n';
  let index = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  for (const [at, object] of objects.entries()) {
    index += `${String(file.length).padStart(10, '0')} 00000 n \n`;
    file += `${at + 1} 0 obj\n${object}\nendobj\n`;
  }
  const trailer = `trailer\n<< /Size ${objects.length + 1} /Root 1 0 R >>\nstartxref\n${file.length}\n%%EOF\n`;
  return Buffer.from(file + index + trailer, 'latin1');
}

export function invoiceFor({ id, placed, lines, total }, customer) {
  return pdfOf([
    `Trailhead invoice ${id}`,
    `Customer: ${customer.name}`,
    `Date: ${placed}`,
    '',
    ...lines.map(({ name, quantity }) => `${quantity} x ${name}`),
    '',
    `Total: $${total}`,
  ]);
}
