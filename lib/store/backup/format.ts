import { isDeepStrictEqual } from 'node:util'
import * as v from 'valibot'
import { messageOf } from '../../shared/errors'
import { quote } from '../../shared/text'
import { MAX_DOMAINS } from '../../tenant/tenant'
import { nameAsset, typeOfAsset } from '../tenants/assets'
import { MAX_INTEGER } from '../tenants/read'
import { DOMAIN_MOVE, STORED_TENANT } from '../tenants/revision'
import type { TenantSummary } from '../tenants/scan'
import { STORED_BRAND } from '../tenants/stored-brand'
import { checkSize } from '../tenants/write'

export const FORMAT = 'tincture-backup'
/**
 * Version 1 holds the tenants, 2 adds an app's own tables, and 3 adds previews, and fields that earlier releases would ignore, such
 * as `allow`. A backup has the lowest that holds it.
 */
export const LATEST_VERSION = 3
/** Room for the largest asset in base64, or the largest tenant with its resolved brand. */
export const MAX_LINE_BYTES = 8 * 1024 * 1024

/** Far more than a tenant can make, and few enough for one statement. */
const MAX_CLAIM_ROWS = 2000

const integerFrom = (least: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(MAX_INTEGER - 1))
const plainText = (most: number): v.GenericSchema<string> =>
  v.pipe(v.string(), v.maxLength(most), v.regex(/^[^\p{Cc}\p{Cs}]*$/u, 'Expected no control characters.'))
const time = v.pipe(v.string(), v.isoTimestamp('Expected an ISO 8601 time.'))
/** PostgreSQL cannot hold a zero byte in text. */
const rawText = v.pipe(
  v.string(),
  v.transform((text) => text.replaceAll('\0', '\ufffd').toWellFormed()),
)
const id = v.string()
const revision = integerFrom(1)
const binary = v.strictObject({
  hex: v.pipe(
    v.string(),
    v.check((hex) => hex.length % 2 === 0 && !/[^\da-f]/.test(hex), 'Expected hexadecimal bytes.'),
  ),
})
const columnValue = v.union([v.null(), v.boolean(), v.number(), rawText, binary])

const CLAIM = v.object({
  domain: plainText(253),
  token: plainText(200),
  byOperator: v.boolean(),
  expiresAt: time,
  verifiedAt: v.nullable(time),
})

const REVISION = v.object({
  type: v.literal('revision'),
  corrupt: v.optional(v.literal(false)),
  id,
  revision,
  author: plainText(320),
  savedAt: time,
  tenant: v.looseObject({ ...STORED_TENANT.entries, name: plainText(200) }),
  resolved: STORED_BRAND,
  moved: v.optional(DOMAIN_MOVE),
})

/** Every line after the header. One marked `corrupt` holds a damaged row just as it was found. */
const LINE = v.variant('type', [
  v.object({
    type: v.literal('tenant'),
    id,
    name: plainText(200),
    domains: v.pipe(v.array(v.string()), v.maxLength(MAX_DOMAINS)),
    parent: v.optional(plainText(63)),
    claims: v.optional(v.pipe(v.array(CLAIM), v.maxLength(MAX_CLAIM_ROWS))),
    /** What DNS last said of each domain, as JSON. */
    checks: v.optional(
      v.pipe(v.array(v.object({ domain: plainText(253), result: rawText })), v.maxLength(MAX_CLAIM_ROWS)),
    ),
    revision,
  }),
  v.variant('corrupt', [
    REVISION,
    v.object({
      ...REVISION.entries,
      corrupt: v.literal(true),
      author: rawText,
      savedAt: rawText,
      tenant: rawText,
      resolved: rawText,
    }),
  ]),
  v.object({
    type: v.literal('asset'),
    corrupt: v.optional(v.boolean()),
    id,
    name: plainText(200),
    savedAt: rawText,
    base64: v.string(),
  }),
  v.object({
    type: v.literal('preview'),
    id,
    hash: v.pipe(v.string(), v.regex(/^[\da-f]{64}$/, 'Expected 64 hexadecimal digits.')),
    author: rawText,
    createdAt: time,
    expiresAt: time,
    draft: rawText,
  }),
  v.object({ type: v.literal('deleted'), id, revision }),
  v.object({ type: v.literal('tables'), name: plainText(200), version: integerFrom(1) }),
  v.object({ type: v.literal('row'), table: plainText(200), values: v.record(v.string(), columnValue) }),
  v.object({
    type: v.literal('end'),
    tenants: integerFrom(0),
    revisions: integerFrom(0),
    assets: integerFrom(0),
    deleted: integerFrom(0),
    previews: v.optional(integerFrom(0)),
    tables: v.optional(integerFrom(0)),
    rows: v.optional(integerFrom(0)),
  }),
])

export type Line = v.InferOutput<typeof LINE>
export type LineOf<Type extends Line['type']> = Extract<Line, { type: Type }>
export type Counts = Omit<LineOf<'end'>, 'type'>

const COUNTED = {
  tenant: 'tenants',
  revision: 'revisions',
  asset: 'assets',
  preview: 'previews',
  deleted: 'deleted',
  tables: 'tables',
  row: 'rows',
} as const

export function noCounts(): Counts {
  return { tenants: 0, revisions: 0, assets: 0, deleted: 0 }
}

export function countLine(counts: Counts, { type }: Line): void {
  if (type !== 'end') counts[COUNTED[type]] = (counts[COUNTED[type]] ?? 0) + 1
}

export function describeCounts({ tenants, revisions, assets, previews, deleted, rows }: Counts): string {
  const ofApp = rows ? { 'app row': rows } : undefined
  return Object.entries({
    tenant: tenants,
    revision: revisions,
    asset: assets,
    ...(previews ? { preview: previews } : undefined),
    'deleted id': deleted,
    ...ofApp,
  })
    .map(([noun, number]) => `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`)
    .join(', ')
}

/** A fault in a backup. The message starts with the file and line. */
export class BackupError extends Error {
  constructor(file: string, line: number, reason: unknown) {
    super(`${file}:${line}: ${messageOf(reason)}`)
  }
}

export function readLine(value: unknown): Line {
  const { success, output, issues } = v.safeParse(LINE, value, { abortEarly: true })
  if (!success) throw new Error(`${v.getDotPath(issues[0]) ?? '(line)'}: ${issues[0].message.slice(0, 200)}`)
  // Parsing reorders keys, and a revision is stored as it was written.
  return output.type === 'revision' && !output.corrupt ? (value as Line) : output
}

/** The brand is not checked here: it may suit an app's own schema, and the store checks it on every read. */
export function checkRevision(line: LineOf<'revision'>, owner: TenantSummary): void {
  if (line.corrupt) return
  checkSize(JSON.stringify(line.tenant))
  const { name, domains = [], parent } = line.tenant
  const agrees = name === owner.name && isDeepStrictEqual(domains.toSorted(), owner.domains.toSorted())
  if (line.revision === owner.revision && !agrees)
    throw new Error(
      `The current revision of ${quote(owner.id)} has another name or other domains than its tenant line.`,
    )
  if (line.revision === owner.revision && parent !== owner.parent)
    throw new Error(`The current revision of ${quote(owner.id)} has another parent than its tenant line.`)
}

export function checkAsset(name: string, bytes: Uint8Array): void {
  const type = typeOfAsset(name)
  if (!type || nameAsset({ type, bytes }) !== name)
    throw new Error(`The asset ${quote(name)} is not named by the hash of its content and a known extension.`)
}
