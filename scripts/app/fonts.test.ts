import { existsSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { checkFonts } from '../../lib/brand/fonts/check'
import { defaultSchema, resolveBrand } from '../../lib'
import { catalogJson, readFontPackages } from './fonts.mjs'

const fonts = readFontPackages()

test('fonts.json lists the installed Fontsource packages', () => {
  expect(JSON.parse(readFileSync('app/fonts.json', 'utf8'))).toEqual(JSON.parse(catalogJson(fonts)))
})

test.each(fonts)('$family comes with its licence and a regular Latin file', ({ files, copies }) => {
  expect(copies.filter(([source, path]) => path.endsWith('-LICENSE.txt') && existsSync(source))).toHaveLength(
    1,
  )
  expect(files.some(({ src }) => /-latin-(wght|400)-normal/.test(src))).toBe(true)
})

test.each(['Inter', 'Fraunces', 'Space Grotesk', 'JetBrains Mono'])(
  'a brand that was stored with "%s Variable" and no files still loads it',
  (family) => {
    const brand = resolveBrand({ tokens: { 'font-sans': `"${family} Variable", ui-sans-serif, sans-serif` } })
    expect(checkFonts(brand, { schema: defaultSchema, fonts })).toEqual([])
  },
)
