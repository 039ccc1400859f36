import { expectTypeOf, test } from 'vitest'
import { defineSchema, defineTheming, type Tenant, type ThemeName, token } from '../index'

test('known settings are accepted, and unknown ones are not', () => {
  const tenants: Record<string, Tenant> = {}
  defineTheming({
    tenants,
    rootDomain: ['a.test'],
    fallback: { redirect: '/' },
    forcedThemes: { '/launch': 'dark' },
  })
  defineTheming({ brand: { system: { dark: 'dark' } }, selectTenant: { resolve: ({ url }) => url.hash } })
  // @ts-expect-error a typo
  defineTheming({ tenants, rootDomian: 'a.test' })
})

test('theme names are inferred from a static config', () => {
  const theming = defineTheming({
    brand: { themes: { sepia: { scheme: 'light' } } },
    tenants: { a: { name: 'A', brand: { themes: { midnight: { scheme: 'dark' } } } }, b: { name: 'B' } },
  })
  expectTypeOf(theming.getTenant).toBeFunction()
  expectTypeOf<ThemeName<typeof theming>>().toEqualTypeOf<
    'light' | 'dark' | 'system' | 'sepia' | 'midnight'
  >()
})

test('a loader may offer any name', () => {
  const theming = defineTheming({ tenants: async ({ id }) => ({ name: id ?? 'A' }) })
  expectTypeOf(theming.getTenant).toBeFunction()
  expectTypeOf<ThemeName<typeof theming>>().toEqualTypeOf<string>()
})

test('a wrong token name is an error under the default schema', () => {
  defineTheming({ brand: { tokens: { primary: 'red' } } })
  // @ts-expect-error alone
  defineTheming({ brand: { tokens: { primry: 'red' } } })
  // @ts-expect-error beside a right one
  defineTheming({ brand: { tokens: { radius: '1rem', primry: 'red' } } })
  // @ts-expect-error in a tenant
  defineTheming({ tenants: { a: { name: 'A', brand: { tokens: { radius: '1rem', primry: 'red' } } } } })
})

test('a wrong token name is an error under a custom schema', () => {
  const schema = defineSchema({ ink: token.color(), hero: { wide: token.boolean() } })
  defineTheming({ schema, brand: { tokens: { ink: 'red', hero: { wide: true } } } })
  // @ts-expect-error only the default schema has it
  defineTheming({ schema, brand: { tokens: { ink: 'red', primary: 'red' } } })
  // @ts-expect-error in a theme's group
  defineTheming({ schema, brand: { themes: { dark: { tokens: { hero: { wide: true, tall: true } } } } } })
})
