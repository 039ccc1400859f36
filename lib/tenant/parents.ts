// Finds a tenant's ancestors, and works out what they hand down.
import { isPaletteToken } from '../brand/inherit'
import { ValidationError } from '../shared/errors'
import { warn } from '../shared/log'
import { createLru, type Lru } from '../shared/lru'
import { isRecord } from '../shared/objects'
import { quote } from '../shared/text'
import { isLabel, DEFAULT_TENANT_ID } from './host'
import { repairLoadedTenant } from './repair'
import { withoutRuledOut } from './ruled-out'
import { listParts } from './sections'
import { type BrandRules, readTenantBrand, type ResolvedTenant, resolveTenant, type Tenant } from './tenant'

export const MAX_ANCESTORS = 5
export const TOO_DEEP = `A tenant may have at most ${MAX_ANCESTORS} parents above it.`
/** In characters of the ancestors' JSON. */
const REMEMBERED_CHAINS = 2e6

export interface Chain {
  /** The parent first, each as it was written. */
  ancestors: [id: string, tenant: unknown][]
  /** Every id that was asked for, found or not. */
  asked: string[]
  /** Why the chain ends before a tenant that has no parent. */
  fault?: string
}

/** A `parent` that is no id is left for validation to report. */
function parentOf(tenant: unknown): string | undefined {
  const parent = isRecord(tenant) && tenant.parent
  return typeof parent === 'string' && isLabel(parent) && parent !== DEFAULT_TENANT_ID ? parent : undefined
}

export function traceChain(id: string, tenant: unknown, find: (id: string) => unknown): Chain {
  const ancestors: Chain['ancestors'] = []
  const asked: string[] = []
  for (let next = parentOf(tenant); next; next = parentOf(ancestors.at(-1)![1])) {
    const ids = [id, ...asked]
    if (ids.includes(next)) {
      const fault = `The parents form a circle: ${[...ids, next].join(' → ')}.`
      // A tenant in the circle inherits nothing, and one below it inherits that much.
      return { ancestors: ancestors.slice(0, ids.indexOf(next)), asked, fault }
    }
    if (asked.length === MAX_ANCESTORS) return { ancestors, asked, fault: TOO_DEEP }
    asked.push(next)
    const found = find(next)
    if (!found) return { ancestors, asked, fault: `There is no tenant ${quote(next)}.` }
    ancestors.push([next, found])
  }
  return { ancestors, asked }
}

export async function loadChain(
  id: string,
  tenant: unknown,
  load: (id: string) => Promise<unknown>,
): Promise<Chain> {
  const loaded = new Map<string, unknown>()
  for (;;) {
    const chain = traceChain(id, tenant, (one) => loaded.get(one))
    const next = chain.asked.find((one) => !loaded.has(one))
    if (!next) return chain
    loaded.set(next, await load(next))
  }
}

type HandedDown = Pick<BrandRules, 'base' | 'ancestors'>

function handDown(id: string, row: unknown, rules: BrandRules): HandedDown {
  let own!: Tenant
  const repair = (input: unknown): ResolvedTenant =>
    repairLoadedTenant(id, input, (given) =>
      resolveTenant(id, (own = given as Tenant), { ...rules, rootDomains: [] }),
    )
  const whole = repair(row)
  const allowed = withoutRuledOut(own, { ...rules, allow: whole.allow })
  const { name, locked = [], defaultTheme } = allowed === own ? whole : repair(allowed)

  const brand = readTenantBrand(own.brand ?? {}, rules, [])
  // For a theme that a descendant adds, which has only the tokens for all themes to start from.
  const shared = Object.entries(rules.base?.brand.tokens ?? {}).filter(([token]) => !isPaletteToken(token))
  const sets = [...new Set(listParts(own, rules.schema).flatMap(({ sections }) => sections))]
  return {
    base: { brand: { ...brand, tokens: { ...Object.fromEntries(shared), ...brand.tokens } }, defaultTheme },
    ancestors: [{ id, name, locked, sets }, ...(rules.ancestors ?? [])],
  }
}

/** By the app's rules. Brothers and sisters share the work, and the memory. */
const remembered = new WeakMap<BrandRules, Lru<HandedDown>>()

function handDownAll(ancestors: Chain['ancestors'], rules: BrandRules): HandedDown {
  const known = remembered.get(rules) ?? createLru<HandedDown>(REMEMBERED_CHAINS)
  remembered.set(rules, known)
  // A database's driver may give a number as a `bigint`, which JSON refuses.
  const key = JSON.stringify(ancestors, (_, value) => (typeof value === 'bigint' ? `${value}n` : value))
  const handed =
    known.get(key) ??
    ancestors.reduceRight<HandedDown>((above, [id, row]) => {
      try {
        return handDown(id, row, { ...rules, ...above })
      } catch (error) {
        if (!(error instanceof ValidationError)) throw error
        warn(`Nothing is inherited from tenant ${quote(id)}. ${error.message}`)
        return above
      }
    }, {})
  known.set(key, handed, key.length)
  return handed
}

/** The rules for the tenant that a chain starts from. A fault in it costs only what would have been inherited. */
export function rulesUnder<Rules extends BrandRules>(id: string, chain: Chain, rules: Rules): Rules {
  if (chain.fault) warn(`Tenant ${quote(id)} is shown without all that it should inherit. ${chain.fault}`)
  if (!chain.asked.length) return rules
  return { ...rules, ...handDownAll(chain.ancestors, rules), dependsOn: chain.asked }
}
