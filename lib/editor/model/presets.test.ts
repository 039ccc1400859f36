import { expect, test } from 'vitest'
import { checkContrast, resolveBrand } from '../../index'
import { PRESETS } from './presets'

test.each(PRESETS)('$name is readable in every theme', ({ brand }) => {
  const pairs = checkContrast(resolveBrand(brand))
  expect(pairs.length).toBeGreaterThan(20)
  expect(pairs.filter(({ passes }) => !passes)).toEqual([])
})

test('no two presets share a name or a colour', () => {
  expect(new Set(PRESETS.flatMap(({ name, brand }) => [name, brand.color])).size).toBe(PRESETS.length * 2)
})
