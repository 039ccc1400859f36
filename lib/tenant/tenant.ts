import * as v from 'valibot'
import { type Brand, type ParsedBrand, readBrand } from '../brand/brand'
import { derivePalettesAhead, fillBrand } from '../brand/resolve'
import { type Issue, ValidationError } from '../shared/errors'
import { readFields } from '../shared/fields'
import { didYouMean, joinPath, quote } from '../shared/text'
import type { StylesheetSettings } from '../stylesheet/options'
import { listOverrides, type Overrides } from '../stylesheet/overrides'
import type { ResolvedBrand } from '../tokens/css'
import type { DefaultSchema } from '../tokens/default-schema'
import { offeredDefault } from '../tokens/offered'
import type { Schema, Scheme } from '../tokens/schema'
import { inheritFromParent } from './from-parent'
import { isLabel, isWithin, normalizeDomain, DEFAULT_TENANT_ID } from './host'
import { type Ancestor, type Limits, type Section, SECTIONS } from './sections'

export interface Tenant<Tokens extends Schema = DefaultSchema> {
  name: string
  /** Custom domains. A subdomain of a root domain needs no entry. */
  domains?: readonly string[]
  /** One of `domains`, to which the tenant's other hosts redirect. */
  primaryDomain?: string
  /** A theme's name, or `system`, which is the default. */
  defaultTheme?: string
  brand?: Brand<Tokens>
  /** Its plan: the sections that it may set. The rest of its brand is kept, and not shown. By default, all but `css`. */
  allow?: readonly Section[]
  /** The id of the tenant whose brand it starts from. */
  parent?: string
  /** The sections that no tenant below it may set. */
  locked?: readonly Section[]
}

export interface ResolvedTenant {
  id: string
  name: string
  domains: string[]
  primaryDomain?: string
  defaultTheme: string
  brand: ResolvedBrand
  /** @internal With the `stylesheet` option: what the brand changes, under `''`, and what each palette does. */
  overrides?: Record<string, Overrides>
  allow?: Section[]
  parent?: string
  locked?: Section[]
  /** Set where a preview link has put an unpublished draft in place of the brand. */
  preview?: { expiresAt: string; labels?: { title: string; exit: string } }
  /** @internal Its parent first. */
  ancestors?: Ancestor[]
  /** @internal What they hand down. */
  base?: BrandRules['base']
  /** @internal The other tenants whose changes can change this one. */
  dependsOn?: string[]
}

/** What decides how a tenant's brand resolves: parts of the config, and for one tenant, its plan and parents. */
export interface BrandRules extends Limits, Pick<ResolvedTenant, 'dependsOn'> {
  schema: Schema
  /** What the tenant is built on: its parent's effective brand, or with `inherit`, the app's. */
  base?: { brand: ParsedBrand; defaultTheme: string }
  stylesheet?: StylesheetSettings
}

export interface TenantRules extends BrandRules {
  rootDomains: string[]
}

export const MAX_DOMAINS = 100

const sections = v.nullish(
  v.pipe(
    v.array(v.unknown(), 'Expected a list of sections, such as ["logo", "color"].'),
    v.maxLength(100, 'Expected each section once.'),
    v.array(
      v.picklist(
        SECTIONS,
        ({ input }) =>
          `${quote(input)} is not one of ${SECTIONS.join(', ')}.${didYouMean(String(input), SECTIONS)}`,
      ),
    ),
    v.transform((names) => [...new Set(names)]),
  ),
)

const TENANT_FIELDS = {
  id: v.optional(v.string()),
  name: v.pipe(
    v.string(),
    v.check((name) => name.trim() !== '', 'A name may not be blank.'),
    v.maxLength(200, 'A name may have at most 200 characters.'),
    v.check((name) => !/[\p{Cc}\p{Cs}\ufffe\uffff]/u.test(name), 'A name may not hold control characters.'),
  ),
  domains: v.optional(
    v.pipe(
      v.array(v.string()),
      v.maxLength(MAX_DOMAINS, `A tenant may have at most ${MAX_DOMAINS} domains.`),
    ),
  ),
  primaryDomain: v.nullish(v.string()),
  defaultTheme: v.optional(v.string()),
  brand: v.optional(v.unknown()),
  allow: sections,
  parent: v.nullish(
    v.pipe(
      v.string(),
      v.check(isLabel, ({ input }) => `${quote(input)} is not a tenant's id.`),
      v.notValue(DEFAULT_TENANT_ID, 'To build tenants on the default one, set "inherit" in the config.'),
    ),
  ),
  locked: sections,
}

/** What a visitor may choose: the brand's themes, and `system` if it is offered. */
export function listChoices(brand: Pick<ParsedBrand, 'system'> & { themes: object }): string[] {
  return [...Object.keys(brand.themes), ...(brand.system ? ['system'] : [])]
}

export function checkId(id: string, reserved: readonly string[], issues: Issue[]): void {
  if (!isLabel(id)) {
    const rule = 'up to 63 lower-case letters, digits and inner hyphens'
    issues.push({ path: 'id', message: `${quote(id)} cannot be a subdomain. An id holds ${rule}.` })
  } else if (id === DEFAULT_TENANT_ID || reserved.includes(id)) {
    issues.push({ path: 'id', message: `${quote(id)} is reserved.` })
  }
}

function readDomains(given: string[], rootDomains: string[], issues: Issue[]): string[] {
  const domains = new Set<string>()
  given.forEach((input, index) => {
    const domain = normalizeDomain(input)
    const root = domain && rootDomains.find((name) => isWithin(domain, name))
    const refuse = (why: string): void =>
      void issues.push({ path: joinPath('domains', index), message: `${quote(input)} ${why}` })
    if (root) refuse(`is within the root domain ${root}, whose subdomains are tenant ids.`)
    else if (!domain?.includes('.'))
      refuse('is not a domain. Write it like "shop.example.com", with no scheme, port or path.')
    else domains.add(domain)
  })
  return [...domains]
}

function readPrimaryDomain(given: string, domains: string[], issues: Issue[]): string | undefined {
  const domain = normalizeDomain(given)
  if (domain && domains.includes(domain)) return domain
  issues.push({ path: 'primaryDomain', message: `${quote(given)} is not one of the tenant's "domains".` })
}

function readDefaultTheme(
  given: string | undefined,
  brand: ParsedBrand,
  rules: BrandRules,
  issues: Issue[],
): string {
  const choices = listChoices(brand)
  const preferred = [rules.base?.defaultTheme, 'system'].find((name) => name && choices.includes(name))
  const defaultTheme = given ?? preferred ?? 'light'
  if (!choices.includes(defaultTheme)) {
    const message = `${quote(defaultTheme)} is not one of ${choices.join(', ')}.${didYouMean(defaultTheme, choices)}`
    issues.push({ path: 'defaultTheme', message })
  }
  return defaultTheme
}

/** An app whose stylesheet has one scheme cannot show the other, whatever the brand asks for. */
function onlyScheme({ scheme }: ParsedBrand, { stylesheet }: BrandRules): Scheme | undefined {
  if (stylesheet?.dark === false) return 'light'
  return scheme && stylesheet?.dark === true ? 'dark' : scheme
}

/** A tenant's own brand, on top of what it inherits. */
export function readTenantBrand(input: unknown, rules: BrandRules, issues: Issue[]): ParsedBrand {
  const { schema, base, ancestors } = rules
  const brand = readBrand(schema, input, 'brand', issues, base?.brand)
  return base && ancestors ? inheritFromParent(base.brand, brand, ancestors, schema) : brand
}

/** Does the slow part of resolving a brand with palettes ahead, in turns. Faults are left for resolving to report. */
export async function deriveAhead(input: unknown, rules: BrandRules): Promise<void> {
  const { brand = {} } = Object(input)
  if (!brand?.palettes && !rules.base?.brand.palettes) return
  const issues: Issue[] = []
  const parsed = readTenantBrand(brand, rules, issues)
  if (!issues.length) await derivePalettesAhead(rules.schema, parsed)
}

/**
 * Validates a tenant from outside and resolves its whole brand, whatever its plan: visitors get `effectiveTenant`.
 * Throws one `ValidationError` for every fault, earlier `issues` included.
 */
export function resolveTenant(
  id: string,
  input: unknown,
  rules: TenantRules,
  issues: Issue[] = [],
): ResolvedTenant {
  const fields = readFields(TENANT_FIELDS, input, '', issues)
  if (fields.id !== undefined && fields.id !== id) {
    issues.push({ path: 'id', message: `Expected ${quote(id)}, not ${quote(fields.id)}.` })
  }
  const domains = readDomains(fields.domains ?? [], rules.rootDomains, issues)
  const primaryDomain = fields.primaryDomain && readPrimaryDomain(fields.primaryDomain, domains, issues)
  const { brand: givenBrand = {} } = fields
  const parsed = readTenantBrand(givenBrand, rules, issues)
  parsed.scheme = onlyScheme(parsed, rules)
  const wantedDefault = readDefaultTheme(fields.defaultTheme, parsed, rules, issues)
  const brand = issues.length ? undefined : fillBrand(rules.schema, parsed, 'brand', issues)
  if (!brand || issues.length) throw new ValidationError(`tenant ${quote(id)}`, issues)

  const defaultTheme = offeredDefault(brand, wantedDefault)
  const { allow, parent, locked } = fields
  const { ancestors, base, dependsOn } = rules
  const tenant = {
    id,
    name: fields.name!,
    domains,
    ...(primaryDomain && { primaryDomain }),
    defaultTheme,
    brand,
    ...(allow && { allow }),
    ...(parent && { parent }),
    ...(locked && { locked }),
    ...(ancestors && { ancestors, base }),
    ...(dependsOn && { dependsOn }),
  }
  return rules.stylesheet ? { ...tenant, overrides: listOverrides(parsed, brand, rules.stylesheet) } : tenant
}
