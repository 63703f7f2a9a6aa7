// Results as words, for the page, the terminal and Markdown alike.
import { verdictOf, type CaseResult, type Figure, type Row, type Unit } from './results.js'

export const COLUMNS = ['Case', 'Frames', 'Median (95th percentile)', 'Result', 'Target', 'Verdict']

export interface RowText {
  label: string
  frames: string
  figures: string[]
  score: string
  target: string
  verdict: string
  faults: string[]
}

const digits = (value: number): string =>
  value.toLocaleString('en', value < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 })

export function amount(value: number, unit: Unit): string {
  if (unit === 'times') return `${digits(value)}×`
  if (unit === 'ms') return `${digits(value)} ms`
  if (unit === 'count') return digits(value)
  if (value >= 1e6) return `${digits(value / 1e6)} MB`
  return value >= 1e4 ? `${digits(value / 1e3)} KB` : `${digits(value)} B`
}

function figureText({ name, unit, value, p95 }: Figure): string {
  return `${name}: ${amount(value, unit)}${p95 === undefined ? '' : ` (${digits(p95)})`}`
}

function targetText({ target, score }: Row): string {
  if (!target) return ''
  return 'atLeast' in target
    ? `≥ ${amount(target.atLeast, score.unit)}`
    : `≤ ${amount(target.atMost, score.unit)}`
}

export function describeRows({ rows, scale }: CaseResult): RowText[] {
  return rows.map((row) => ({
    label: scale === 1 ? row.label : `${row.label} (scaled by ${scale})`,
    frames: row.frames ?? '',
    figures: row.figures.map(figureText),
    score: `${amount(row.score.value, row.score.unit)} ${row.score.name}`,
    target: targetText(row),
    verdict: verdictOf(row, scale),
    faults: row.faults ?? [],
  }))
}

export function toMarkdown(results: readonly CaseResult[]): string {
  const rows = results
    .flatMap(describeRows)
    .map((row) => [row.label, row.frames, row.figures.join('<br>'), row.score, row.target, row.verdict])
  return [COLUMNS, COLUMNS.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')
}

export function toPlainText(result: CaseResult): string {
  const lines = describeRows(result).flatMap((row) => [
    `  ${row.label}${row.frames && `, ${row.frames} frames`}`,
    ...row.figures.map((figure) => `      ${figure}`),
    `    = ${[row.score, row.target && `target ${row.target}`, row.verdict.toUpperCase()].filter(Boolean).join(', ')}`,
    ...row.faults.map((fault) => `    ! ${fault}`),
  ])
  return [...lines, ...result.remarks.map((remark) => `  ${remark}`)].join('\n')
}
