import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { toOpaqueHex } from '../../tokens/color'
import { importBrand } from '..'
import { readThemeFiles } from '../read'

const filesOf = (files) =>
  Object.entries(files).map(([name, root]) => ({ name, content: JSON.stringify(root, null, 1) }))
const readAll = (files, options) => readThemeFiles(filesOf(files), options)
const read = (root, options) => readAll({ 'a.json': root }, options)
const valueIn = (root, path) => read(root).themes[0].tokens.get(path).value
const color = ($value) => ({ $type: 'color', $value })
const primary = (value) => ({ primary: color(value) })
const primaries = ({ themes }) =>
  Object.fromEntries(
    themes.map(({ name, tokens, matches }) => [name, tokens.get(matches.primary?.path)?.value]),
  )

describe('as people write them', () => {
  const foreground = { $value: '#ffe066' }
  test.each([
    ['a token inside a token', { $value: '#0f766e', foreground }],
    ['$root', { $root: { $value: '#0f766e' }, foreground }],
    ['DEFAULT', { DEFAULT: { $value: '#0f766e' }, foreground }],
    ['$default', { $default: { $value: '#0f766e' }, foreground }],
    ['bare values beside a token', { DEFAULT: '#0f766e', foreground }],
  ])('%s gives a group its own value', (_, group) => {
    const { brand } = importBrand(filesOf({ 'a.json': { color: { $type: 'color', primary: group } } }))
    expect(brand.themes.light.tokens).toMatchObject({ primary: '#0f766e', 'primary-foreground': '#ffe066' })
  })

  test.each([
    ['color', '$base.teal', '#0f766e'],
    ['color', 'rgba($base.teal, 0.5)', 'rgb(15 118 110 / 0.5)'],
    ['dimension', '$base.gap * 2', '8px'],
    ['boxShadow', { x: 0, y: '$base.gap', blur: 0, color: '$base.teal' }, '0px 4px 0px 0px #0f766e'],
    ['text', '$5 or $more', '$5 or $more'],
  ])("Tokens Studio's older reference in the %s %j", (type, value, css) => {
    const base = { teal: { type: 'color', value: '#0f766e' }, gap: { type: 'dimension', value: '4px' } }
    expect(valueIn({ base, a: { type, value } }, 'a')).toBe(css)
  })
})

describe('values', () => {
  test.each([
    ['color', { colorSpace: 'srgb', components: [1, 0, 0.2] }, '#ff0033'],
    ['color', { colorSpace: 'hsl', components: ['none', 0, 50], alpha: 0.5 }, 'hsl(none 0% 50% / 0.5)'],
    ['color', { colorSpace: 'display-p3', components: [1, 0, 0], hex: '#000000' }, 'color(display-p3 1 0 0)'],
    ['color', 'rgba(#ff0000, 50%)', 'rgb(255 0 0 / 0.5)'],
    ['dimension', { value: 0.5, unit: 'rem' }, '0.5rem'],
    ['dimension', '(4px + 2) * 2^2', '24px'],
    ['dimension', 'roundTo(10 / 3, 1)', 3.3],
    ['dimension', '0 -1px', '0 -1px'],
    ['dimension', 'min(1rem, 4px)', 'min(1rem, 4px)'],
    ['fontFamily', ['Source Sans 3', 'serif'], '"Source Sans 3", serif'],
    ['fontWeight', 'semi-bold', 600],
    [
      'boxShadow',
      { x: 0, y: '2', blur: 4, color: '#000', type: 'innerShadow' },
      'inset 0px 2px 4px 0px #000',
    ],
  ])('%s %j', ($type, $value, css) =>
    expect(valueIn({ group: { $type, a: { $value } } }, 'group.a')).toBe(css),
  )

  test.each([
    [{ type: 'lighten', value: '1 / 2', space: 'srgb' }, '#ff8080'],
    [{ type: 'darken', value: 0.5, space: 'hsl' }, '#800000'],
    [{ type: 'mix', value: 0.5, space: 'srgb', color: '{b}' }, '#800080'],
    [{ type: 'alpha', value: 0.25 }, 'rgb(255 0 0 / 0.25)'],
  ])('the modifier %j', (modify, css) => {
    const a = { ...color('red'), $extensions: { 'studio.tokens': { modify } } }
    expect(valueIn({ a, b: color('blue') }, 'a')).toBe(css)
  })

  test('any eight-bit colour survives being written as components', () => {
    const bytes = fc.uint8Array({ minLength: 3, maxLength: 3 })
    const property = fc.property(bytes, (rgb) => {
      const components = [...rgb].map((byte) => Math.fround(byte / 255))
      expect(valueIn(primary({ colorSpace: 'srgb', components }), 'primary')).toBe(
        toOpaqueHex(`rgb(${rgb.join(' ')})`),
      )
    })
    fc.assert(property, { seed: 1 })
  })
})

describe('references', () => {
  test('aliases, pointers, $root and $extends', () => {
    const root = {
      a: {
        $root: color({ colorSpace: 'oklch', components: [0.5, 0.1, 20] }),
        old: { value: '{a.$root.value}' },
      },
      b: { $extends: '{a}', hue: { $ref: '#/a/$root/$value/components/2' } },
    }
    expect(['b', 'b.old', 'b.hue'].map((path) => valueIn(root, path))).toEqual([
      'oklch(0.5 0.1 20)',
      'oklch(0.5 0.1 20)',
      20,
    ])
  })

  test('a pointer reaches a local file, and never a URL', () => {
    const readFile = (path) =>
      path === 'b.json' ? JSON.stringify({ x: color('{y}'), y: color('red') }) : expect.unreachable()
    expect(primaries(read(primary({ $ref: 'b.json#/x/$value' }), { readFile }))).toEqual({ light: 'red' })
    expect(() => read({ a: { $ref: 'https://example.test/b.json' } }, { readFile })).toThrow(
      /a.json:2: .*never opened/,
    )
  })

  test('cycles are named', () => {
    expect(() => read({ a: color('{b}'), b: color('{a}') })).toThrow(
      'a.json:2: Aliases form a cycle: a → b → a.',
    )
    expect(() => read({ a: { $extends: '{b}' }, b: { $extends: '{a}' } })).toThrow('{b} → {a} → {b}')
    expect(() => read({ a: { b: { $extends: '{a}' } } })).toThrow('cycle')
  })

  const series = (length, first, next) =>
    Object.fromEntries(
      Array.from({ length }, (_, at) => [`t${at}`, at === length - 1 ? first : next(`{t${at + 1}}`)]),
    )

  test('a long chain resolves, and doubling is stopped', () => {
    expect(valueIn(series(20_000, color('red'), color), 't0')).toBe('red')
    for (const double of [(alias) => color(alias + alias), (alias) => color([alias, alias])])
      expect(read(series(60, color('red'), double)).themes[0].tokens.get('t0').problem).toMatch('too large')
    const groups = series(40, primary('red'), ($extends) => ({ a: { $extends }, b: { $extends } }))
    expect(() => read(groups)).toThrow('too many times')
  })

  test('any JSON is read or refused with an ImportError', () => {
    const key = fc.constantFrom(
      ...'a primary light dark value $value $type $ref $extends $root $themes resolutionOrder contexts sources colorSpace components color blur __proto__ toString'.split(
        ' ',
      ),
    )
    const leaf = fc.constantFrom(
      '{a}',
      '{a} * 2',
      '#/a',
      '#',
      '#/a/$value/0',
      'color',
      'srgb',
      'red',
      '',
      1,
      null,
      true,
    )
    const { object } = fc.letrec((tie) => ({
      any: fc.oneof({ maxDepth: 4 }, leaf, tie('object'), fc.array(tie('any'), { maxLength: 3 })),
      object: fc.dictionary(key, tie('any'), { maxKeys: 4 }),
    }))
    const property = fc.property(object, (root) => {
      try {
        importBrand(filesOf({ 'a.json': root }))
      } catch (error) {
        if (error.name !== 'ImportError') throw error
      }
    })
    fc.assert(property, { seed: 1, numRuns: 3000 })
  })
})

describe('themes', () => {
  const both = { light: 'navy', dark: 'pink' }
  const [light, dark] = [primary('navy'), primary('pink')]
  const mode = (root, name) => ({ ...root, $extensions: { 'com.figma.modeName': name } })
  const $themes = ['light', 'dark'].map((name, at) => ({
    name,
    selectedTokenSets: { [`s${at}`]: 'enabled' },
  }))

  test.each([
    ['Figma modes', { '1.json': mode(dark, 'Dark'), '2.json': mode(light, 'Light') }],
    ['folders', { 'light/c.json': light, 'dark/c.json': dark }],
    ['a dark file over a base', { 'dark.json': dark, 'base.json': light }],
    ['groups', { 'a.json': { color: { light, dark } } }],
    ['leaves', { 'a.json': { primary: { light: color('navy'), dark: color('pink') } } }],
    [
      '$extensions.mode',
      { 'a.json': { primary: { ...color('navy'), $extensions: { mode: { dark: 'pink' } } } } },
    ],
    ['sets', { 'a.json': { core: { x: color('navy') }, light: primary('{x}'), dark } }],
    ['$themes', { 'a.json': { s0: light, s1: dark, $themes } }],
    ['a folder of sets', { '$themes.json': $themes, 's0.json': light, 's1.json': dark }],
  ])('light and dark from %s', (_, files) => expect(primaries(readAll(files))).toEqual(both))

  test('light and dark shades are not modes', () => {
    expect(
      primaries(read({ primary: { light: color('pink'), main: color('red'), dark: color('maroon') } })),
    ).toEqual({ light: 'red' })
  })

  test('a modifier with no default asks for a choice', () => {
    const root = {
      modifiers: { brand: { contexts: { acme: [light], globex: [dark] } } },
      resolutionOrder: [{ $ref: '#/modifiers/brand' }],
    }
    expect(() => read(root)).toThrow(/acme, globex.*--select brand=acme/)
    expect(primaries(read(root, { select: ['brand=globex'] }))).toEqual({ light: 'pink' })
    expect(primaries(read(root, { light: 'acme', dark: 'globex' }))).toEqual(both)
  })

  test.each([
    ['files', { 'acme.json': light, 'globex.json': dark }],
    ['groups', { 'a.json': { brand: { acme: light, globex: dark } } }],
  ])('brands in %s ask for a choice', (_, files) => {
    expect(() => readAll(files)).toThrow(/acme, globex.*--select/)
    expect(primaries(readAll(files, { select: ['globex'] }))).toEqual({ light: 'pink' })
  })

  test('a flag that names nothing is refused', () => {
    expect(() => read({ light, dark }, { dark: 'dim' })).toThrow(/--dark dim: .*theme=dark/)
  })
})
