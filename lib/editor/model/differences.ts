import { defaultSchema, type ResolvedTenant } from 'next-tincture'

export interface Difference {
  label: string
  /** How to show the two values. */
  kind: 'color' | 'image' | 'text'
  before?: string
  after?: string
}

type Properties = Record<string, [Difference['kind'], string | undefined]>

function compare(before: Properties, after: Properties): Difference[] {
  return Object.entries({ ...before, ...after })
    .map(([label, [kind]]) => ({ label, kind, before: before[label]?.[1], after: after[label]?.[1] }))
    .filter((difference) => difference.before !== difference.after)
}

function brandProperties({
  defaultTheme,
  brand: { themes, system, logo, fonts },
}: ResolvedTenant): Properties {
  const listed = Object.entries(themes).map(([name, { scheme }]) =>
    name === scheme ? name : `${name} (${scheme})`,
  )
  return {
    'Light logo': ['image', logo?.light],
    'Dark logo': ['image', logo?.dark],
    'Font files': [
      'text',
      fonts?.map(({ family, src }) => `${family} (${src.split('/').at(-1)!.slice(0, 8)})`).join(', '),
    ],
    Themes: ['text', listed.join(', ')],
    'Default theme': ['text', defaultTheme],
    'System themes': ['text', system ? `${system.light}, ${system.dark}` : 'off'],
  }
}

/** What differs outside the tokens. */
export function brandDifferences(before: ResolvedTenant, after: ResolvedTenant): Difference[] {
  return compare(brandProperties(before), brandProperties(after))
}

export function tokenDifferences(before: ResolvedTenant, after: ResolvedTenant, theme: string): Difference[] {
  const tokenProperties = ({ brand }: ResolvedTenant): Properties =>
    Object.fromEntries(
      [...defaultSchema.entries].map(([name, { token }]) => [
        name,
        [token.type === 'color' ? 'color' : 'text', brand.themes[theme]?.tokens[name]],
      ]),
    )
  return compare(tokenProperties(before), tokenProperties(after))
}

export function themesOf(...tenants: ResolvedTenant[]): string[] {
  return [...new Set(tenants.flatMap(({ brand }) => Object.keys(brand.themes)))]
}

/** What a revision changed, in a few words. */
export function summarize(before: ResolvedTenant, after: ResolvedTenant): string {
  const shared = themesOf(before).filter((theme) => Object.hasOwn(after.brand.themes, theme))
  const tokens = new Set(
    shared.flatMap((theme) => tokenDifferences(before, after, theme).map(({ label }) => label)),
  )
  const parts = [
    before.name !== after.name && 'name',
    String(before.domains) !== String(after.domains) && 'domains',
    ...(tokens.size > 2 ? [`${tokens.size} tokens`] : tokens),
    ...brandDifferences(before, after).map(({ label }) => label.toLowerCase()),
  ].filter(Boolean)
  return parts.length ? `Changed ${parts.join(', ')}` : 'No visible change'
}
