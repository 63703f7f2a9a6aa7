/** A4, in points. */
const [WIDTH, HEIGHT] = [595, 842]

export interface ReportOptions {
  /** Lines of small print on each page. */
  lines?: number
  /** More entries for each page's dictionary, such as `/Rotate 90`. */
  pageEntries?: string
  /** And for the catalogue's. */
  catalogEntries?: string
}

/** A blue square of 72 points in the top-left corner, a heading, and small print. */
function contentOf(page: number, lines: number): string {
  const print = Array.from(
    { length: lines },
    (_, line) => `(Line ${line + 1}: ${'ink on paper, '.repeat(6)})'`,
  )
  return [
    `0 0 1 rg 0 ${HEIGHT - 72} 72 72 re f 0 g`,
    `BT /F 36 Tf 100 ${HEIGHT - 60} Td (Page ${page}) Tj /F 10 Tf 14 TL 0 -30 Td`,
    ...print,
    'ET',
  ].join('\n')
}

/** A PDF of that many pages. It is all ASCII. */
export function reportPdf(pageCount: number, options: ReportOptions = {}): string {
  const { lines = 48, pageEntries = '', catalogEntries = '' } = options
  const pages = Array.from({ length: pageCount }, (_, at) => ({
    number: 4 + 2 * at,
    content: contentOf(at + 1, lines),
  }))
  const objects = [
    `<< /Type /Catalog /Pages 2 0 R ${catalogEntries} >>`,
    `<< /Type /Pages /Count ${pageCount} /Kids [${pages.map(({ number }) => `${number} 0 R`).join(' ')}] >>`,
    '<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>',
    ...pages.flatMap(({ number, content }) => [
      `<< /Type /Page /Parent 2 0 R /MediaBox [0 0 ${WIDTH} ${HEIGHT}] /Resources << /Font << /F 3 0 R >> >> ` +
        `/Contents [${number + 1} 0 R] ${pageEntries} >>`,
      `<< /Length ${content.length} >>\nstream\n${content}\nendstream`,
    ]),
  ]
  let body = '%PDF-1.4\n'
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`
  for (const [at, object] of objects.entries()) {
    table += `${String(body.length).padStart(10, '0')} 00000 n \n`
    body += `${at + 1} 0 obj\n${object}\nendobj\n`
  }
  return `${body}${table}trailer\n<< /Size ${objects.length + 1} /Root 1 0 R >>\nstartxref\n${body.length}\n%%EOF\n`
}
