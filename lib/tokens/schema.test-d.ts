import { assertType, expectTypeOf, test } from 'vitest'
import { defaultSchema } from './default-schema'
import { defineSchema, type PartialTokens, type Schema, type ThemeTokens, type TokenPath } from './schema'
import { token } from './token'

const schema = defineSchema({
  ink: token.color(),
  hero: { wide: token.boolean(), title: { scale: token.number({ default: 1 }) } },
})

test('the theme type follows the schema', () => {
  expectTypeOf<ThemeTokens<typeof schema>>().toEqualTypeOf<{
    ink: string
    hero: { wide: boolean; title: { scale: number } }
  }>()
})

test('a partial theme may leave out anything but not change its type', () => {
  expectTypeOf({ hero: { title: {} } }).toExtend<PartialTokens<typeof schema>>()
  expectTypeOf({ hero: { wide: 'yes' } }).not.toExtend<PartialTokens<typeof schema>>()
})

test('paths name tokens, not groups', () => {
  expectTypeOf<TokenPath<typeof schema>>().toEqualTypeOf<'ink' | 'hero.wide' | 'hero.title.scale'>()
  // @ts-expect-error a group has no variable
  schema.cssVar('hero')
})

test('extending adds paths and replaces types', () => {
  const extended = defaultSchema.extend({ radius: token.number(), hero: { image: token.url() } })
  expectTypeOf(extended.cssVar('primary')).toBeString()
  expectTypeOf(extended.cssVar('hero.image')).toBeString()
  expectTypeOf<ThemeTokens<typeof extended>['radius']>().toEqualTypeOf<number>()
})

test('any schema can be passed where a schema is wanted', () => {
  assertType<Schema>(schema)
  assertType<Schema>(defaultSchema.extend({ glow: token.shadow() }))
})
