import { isUtf8 } from 'node:buffer'
import { isDeepStrictEqual } from 'node:util'
import type { Issue } from '../../shared/errors'
import { isRecord } from '../../shared/objects'
import { quote } from '../../shared/text'
import { isLabel, isWithin, normalizeDomain } from '../../tenant/host'
import type { SourceRules } from '../../tenant/source'
import { domainTaken } from '../errors'
import { checkStoredId } from '../tenants/write'
import {
  BackupError,
  checkAsset,
  checkRevision,
  countLine,
  describeCounts,
  FORMAT,
  LATEST_VERSION,
  type Line,
  type LineOf,
  MAX_LINE_BYTES,
  noCounts,
  readLine,
} from './format'

const NEWLINE = 10
const TOO_LONG = `A line may be at most ${MAX_LINE_BYTES / 1024 / 1024} MB.`
const NOT_A_BACKUP = 'This is not a backup. One starts with the line that "tincture backup" writes first.'

/** A line that has passed every check that needs no database. */
export interface Entry {
  line: Line
  number: number
  length: number
}

/** Splits bytes into lines, without ever holding more than the longest line allowed. */
export async function* splitLines(chunks: AsyncIterable<Buffer>, file: string): AsyncGenerator<string> {
  let parts: Buffer[] = []
  let [size, number] = [0, 1]
  function add(part: Buffer): void {
    parts.push(part)
    if ((size += part.length) > MAX_LINE_BYTES) throw new BackupError(file, number, TOO_LONG)
  }
  function take(): string {
    const bytes = Buffer.concat(parts)
    if (!isUtf8(bytes)) throw new BackupError(file, number, 'This is not text in UTF-8.')
    parts = []
    size = 0
    number++
    return bytes.toString()
  }
  for await (const chunk of chunks) {
    let start = 0
    for (let end; (end = chunk.indexOf(NEWLINE, start)) >= 0; start = end + 1) {
      add(chunk.subarray(start, end))
      yield take()
    }
    add(chunk.subarray(start))
  }
  if (size) yield take()
}

function parse(text: string, otherwise: string): unknown {
  if (text.length > MAX_LINE_BYTES) throw new Error(TOO_LONG)
  try {
    return JSON.parse(text.trim())
  } catch {
    throw new Error(otherwise)
  }
}

function checkHeader(header: unknown): void {
  if (!isRecord(header) || header.format !== FORMAT) throw new Error(NOT_A_BACKUP)
  const { version } = header
  if (version === 1 || version === 2 || version === LATEST_VERSION) return
  if (typeof version !== 'number' || version < LATEST_VERSION)
    throw new Error(`${quote(version)} is not a format version.`)
  throw new Error(
    `This backup is from a newer release of Tincture: its format is version ${version}, ` +
      `and this release reads up to ${LATEST_VERSION}. Upgrade to import it.`,
  )
}

/** Checks that each row follows the set that its table is in, and has the same columns as the table's other rows. */
function createRowChecker(): (line: LineOf<'tables' | 'row'>) => void {
  const sets: string[] = []
  const firstRows = new Map<string, { set: string; columns: string[] }>()
  return (line) => {
    if (line.type === 'tables') {
      if (sets.includes(line.name)) throw new Error(`The ${quote(line.name)} tables appear twice.`)
      return void sets.push(line.name)
    }
    const set = sets.at(-1)
    if (set === undefined) throw new Error('This row does not follow a "tables" line.')
    const shape = { set, columns: Object.keys(line.values).sort() }
    if (!firstRows.has(line.table)) firstRows.set(line.table, shape)
    if (!isDeepStrictEqual(firstRows.get(line.table), shape))
      throw new Error(`This row of ${quote(line.table)} is not like its earlier ones.`)
  }
}

function checkSpelling(domain: string): void {
  if (normalizeDomain(domain) !== domain || !domain.includes('.'))
    throw new Error(`${quote(domain)} is not a domain in lower case and punycode, with no trailing dot.`)
}

function checkClaims({ id, claims = [], checks = [] }: LineOf<'tenant'>): void {
  for (const { domain } of checks) checkSpelling(domain)
  const seen = new Set<string>()
  for (const { domain } of claims) {
    checkSpelling(domain)
    if (seen.has(domain)) throw new Error(`Tenant ${quote(id)} claims ${domain} twice.`)
    seen.add(domain)
  }
}

/** Checks each line against the ones before it. */
function createChecker(rules: SourceRules): (line: Line) => void {
  const counts = noCounts()
  const checkRow = createRowChecker()
  const ids = new Set<string>()
  const owners = new Map<string, string>()
  /** The tenant whose lines these are, and its revision numbers, asset names and previews so far. */
  let tenant: LineOf<'tenant'> | undefined
  const parts = new Set<number | string>()

  function checkDomain(domain: string, id: string): void {
    checkSpelling(domain)
    const root = rules.rootDomains.find((name) => isWithin(domain, name))
    if (root) throw new Error(`${domain} is within the root domain ${root}, whose subdomains are tenant ids.`)
    if (owners.has(domain)) throw domainTaken(domain, owners.get(domain)!)
    owners.set(domain, id)
  }

  function checkPart(line: LineOf<'revision' | 'asset' | 'preview'>): void {
    if (line.id !== tenant?.id)
      throw new Error(`This ${line.type} does not follow its tenant, ${quote(line.id)}.`)
    const key = line.type === 'asset' ? line.name : line.type === 'preview' ? line.hash : line.revision
    if (parts.has(key)) throw new Error(`Tenant ${quote(line.id)} has ${line.type} ${quote(key)} twice.`)
    parts.add(key)
    if (line.type === 'revision') checkRevision(line, tenant)
    else if (line.type === 'asset' && !line.corrupt) checkAsset(line.name, Buffer.from(line.base64, 'base64'))
  }

  function checkEnd({ type, ...stated }: LineOf<'end'>): void {
    if (!isDeepStrictEqual(stated, counts))
      throw new Error(
        `The backup should hold ${describeCounts(stated)}, but holds ${describeCounts(counts)}.`,
      )
  }

  return (line) => {
    countLine(counts, line)
    if (line.type === 'revision' || line.type === 'asset' || line.type === 'preview') return checkPart(line)
    if (tenant && !parts.has(tenant.revision))
      throw new Error(`Tenant ${quote(tenant.id)}, above, lacks its current revision, ${tenant.revision}.`)
    tenant = line.type === 'tenant' ? line : undefined
    parts.clear()
    if (line.type === 'end') return checkEnd(line)
    if (line.type === 'tables' || line.type === 'row') return checkRow(line)

    const issues: Issue[] = []
    // A deleted id may have been reserved since.
    if (tenant || !isLabel(line.id)) checkStoredId(line.id, rules, issues)
    if (issues[0]) throw new Error(issues[0].message)
    if (ids.has(line.id)) throw new Error(`The id ${quote(line.id)} appears twice.`)
    ids.add(line.id)
    for (const domain of tenant?.domains ?? []) checkDomain(domain, line.id)
    if (tenant) checkClaims(tenant)
  }
}

/** A backup's lines after its header. Throws a `BackupError` at the first fault, a missing end included. */
export async function* readBackup(
  lines: AsyncIterable<string> | Iterable<string>,
  file: string,
  rules: SourceRules,
): AsyncGenerator<Entry> {
  const check = createChecker(rules)
  let state: 'header' | 'body' | 'ended' = 'header'
  let number = 0
  for await (const text of lines) {
    number++
    if (!text.trim()) continue
    let line: Line
    try {
      if (state === 'ended') throw new Error('Nothing may follow the end line.')
      if (state === 'header') {
        checkHeader(parse(text, NOT_A_BACKUP))
        state = 'body'
        continue
      }
      line = readLine(parse(text, 'Not valid JSON. The file may have been cut short.'))
      check(line)
    } catch (error) {
      throw new BackupError(file, number, error)
    }
    if (line.type === 'end') state = 'ended'
    yield { line, number, length: text.length }
  }
  if (state === 'header') throw new BackupError(file, 1, 'The backup is empty.')
  if (state === 'body')
    throw new BackupError(file, number, 'The backup has no end line, so it was cut short.')
}
