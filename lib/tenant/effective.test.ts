import fc from 'fast-check'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { defaultSchema, defineTheming, token } from '..'
import { effectiveDraft } from './effective'
import { keepRuledOut, listRefused, withoutRuledOut } from './ruled-out'
import { listParts, SECTIONS } from './sections'
import { getResolvedConfig } from './theming'

const LOGO = { light: '/agency.svg' }
const FULL = {
  defaultTheme: 'midnight',
  brand: {
    color: '#7c3aed',
    secondaryColor: '#0d9488',
    logo: LOGO,
    fonts: [{ family: 'Own', src: '/own.woff2' }],
    tokens: { radius: '1rem', fontSans: 'Own, serif', card: '#fafafa' },
    themes: {
      dark: { tokens: { radius: '2rem', primary: '#a78bfa' } },
      midnight: { scheme: 'dark', tokens: { background: '#020617', radius: '3rem' } },
    },
    palettes: { moss: { color: '#4d7c0f', themes: { midnight: { tokens: { background: '#001100' } } } } },
  },
}
const AGENCY = { name: 'Agency', ...FULL }

const show = (tenants, id = 'fern', config = {}) => defineTheming({ ...config, tenants }).getTenant(id)
const lookOf = ({ brand, defaultTheme }) => ({ brand, defaultTheme })
const plain = async (look) => lookOf(await show({ fern: { name: 'Fern', ...look } }))
const quietLog = () => vi.spyOn(console, 'warn').mockImplementation(() => {})

afterEach(() => vi.restoreAllMocks())

describe('a plan', () => {
  test.each([
    [[], {}],
    [['logo', 'color'], { brand: { color: '#7c3aed', logo: LOGO } }],
    [['radius'], { brand: { tokens: { radius: '1rem' }, themes: { dark: { tokens: { radius: '2rem' } } } } }],
    [['fonts'], { brand: { fonts: FULL.brand.fonts, tokens: { 'font-sans': 'Own, serif' } } }],
    [
      ['tokens'],
      { brand: { tokens: { card: '#fafafa' }, themes: { dark: { tokens: { primary: '#a78bfa' } } } } },
    ],
    [['palettes'], { brand: { palettes: { moss: { color: '#4d7c0f' } } } }],
    [
      ['themes'],
      {
        defaultTheme: 'midnight',
        brand: { themes: { midnight: { scheme: 'dark', tokens: { background: '#020617' } } } },
      },
    ],
  ])('of %j shows only that much of a brand', async (allow, shown) => {
    expect(await plain({ ...FULL, allow })).toEqual(await plain(shown))
  })

  test('falls back to the brand of an app that tenants inherit', async () => {
    const app = { inherit: true, brand: { tokens: { radius: '3px' } } }
    const { brand } = await show({ fern: { ...AGENCY, allow: ['color'] } }, 'fern', app)
    expect(brand.themes.dark.tokens.radius).toBe('3px')
  })

  test('leaves a token without which the tenant could not be shown', async () => {
    const schema = defaultSchema.extend({ gap: token.dimension() })
    const brand = { tokens: { gap: '2px' } }
    const fern = await show({ fern: { name: 'Fern', allow: [], brand } }, 'fern', { schema, brand })
    expect(fern.brand.themes.light.tokens.gap).toBe('2px')
  })

  test('whichever it is, splits a brand into two halves that lose nothing', () => {
    const texts = (look) =>
      listParts(look, defaultSchema)
        .map((part) => JSON.stringify(part))
        .sort()
    fc.assert(
      fc.property(fc.subarray(SECTIONS), fc.subarray(SECTIONS), (allow, locked) => {
        const rules = { schema: defaultSchema, allow, ancestors: [{ id: 'a', name: 'A', locked, sets: [] }] }
        const shown = withoutRuledOut(FULL, rules)
        expect(listRefused(shown, {}, rules)).toEqual([])
        const rejoined = keepRuledOut(shown, FULL, rules)
        expect(texts(rejoined)).toEqual(texts(FULL))
      }),
    )
  })
})

describe('a child', () => {
  test('that sets nothing looks like its parent, logo included, and keeps its own name', async () => {
    const fern = await show({ agency: AGENCY, fern: { name: 'Fern', parent: 'agency', allow: [] } })
    expect(fern).toMatchObject({ name: 'Fern', parent: 'agency', domains: [] })
    expect(lookOf(fern)).toEqual(await plain(FULL))
  })

  test("inherits nothing that its parent's own plan rules out", async () => {
    const fern = await show({ agency: { ...AGENCY, allow: ['logo'] }, fern: { name: 'F', parent: 'agency' } })
    expect(lookOf(fern)).toEqual(await plain({ brand: { logo: LOGO } }))
  })

  test('cannot get round a lock on the colour with a token, a theme or a palette', async () => {
    const red = { primary: '#ff0000' }
    const brand = {
      color: '#ff0000',
      tokens: { ...red, radius: '0rem' },
      themes: { own: { scheme: 'light', tokens: red } },
      palettes: { own: { color: '#ff0000' } },
    }
    const fern = await show({
      agency: { name: 'Agency', locked: ['color'], brand: { color: '#7c3aed' } },
      between: { name: 'Between', parent: 'agency', locked: [] },
      fern: { name: 'Fern', parent: 'between', brand },
    })
    const { themes, palettes } = fern.brand
    for (const { tokens } of [themes.light, themes.own, palettes.own.themes.light])
      expect(tokens).toMatchObject({ primary: '#7c3aed', radius: '0rem' })
  })

  test('with a colour of its own keeps the tokens and accents that are locked', async () => {
    const under = async (locked) => {
      const fern = { name: 'Fern', parent: 'agency', brand: { color: '#15803d' } }
      return (await show({ agency: { ...AGENCY, locked }, fern })).brand.themes.light.tokens
    }
    const withAccent = await plain({ brand: { color: '#15803d', secondaryColor: '#0d9488' } })
    expect(await under(['tokens'])).toMatchObject({ primary: '#15803d', card: '#fafafa' })
    expect((await under(['accents'])).secondary).toBe(withAccent.brand.themes.light.tokens.secondary)
    expect((await under([])).card).not.toBe('#fafafa')
  })

  test('cannot reach into a locked theme with a token for all themes', async () => {
    const fern = { name: 'Fern', parent: 'agency', brand: { tokens: { background: '#ffffff' } } }
    const { themes } = (await show({ agency: { ...AGENCY, locked: ['themes'] }, fern })).brand
    expect(themes.midnight.tokens.background).toBe('#020617')
  })

  test('five below the agency has its look, even in a theme of its own, and a sixth is refused', async () => {
    const tenants = { t0: AGENCY }
    for (const depth of [1, 2, 3, 4, 5]) tenants[`t${depth}`] = { name: 'T', parent: `t${depth - 1}` }
    tenants.t5.brand = { themes: { paper: { scheme: 'light' } } }
    const { brand } = await show(tenants, 't5')
    expect(brand).toMatchObject({ logo: LOGO, themes: { paper: { tokens: { radius: '1rem' } } } })
    expect(() => show({ ...tenants, t6: { name: 'T', parent: 't5' } })).toThrow(
      'parent: A tenant may have at most 5',
    )
  })

  test('shows a draft as it would be published', async () => {
    const fern = { name: 'Fern', parent: 'agency', allow: ['color'] }
    const theming = defineTheming({ tenants: { agency: AGENCY, fern } })
    const draft = { brand: { color: '#15803d', tokens: { radius: '0rem' } } }
    expect(await effectiveDraft(await theming.getTenant('fern'), draft, getResolvedConfig(theming))).toEqual(
      await show({ agency: AGENCY, fern: { ...fern, ...draft } }),
    )
  })
})

test.each([
  [{ allow: ['colour'] }, 'allow.0: "colour" is not one of logo, color'],
  [{ allow: 'logo' }, 'allow: Expected a list of sections'],
  [{ locked: ['logo', 7] }, 'locked.1: 7 is not one of'],
  [{ parent: 'The Agency' }, 'parent: "The Agency" is not a tenant\'s id.'],
  [{ parent: 'default' }, 'parent: To build tenants on the default one'],
  [{ parent: 'constructor' }, 'parent: There is no tenant "constructor".'],
  [{ parent: 'fern' }, 'parent: The parents form a circle: fern → fern.'],
])('the config refuses %j', (fields, message) => {
  expect(() => show({ fern: { name: 'Fern', ...fields } })).toThrow(message)
})

describe('with a loader', () => {
  const GREEN = { brand: { color: '#15803d' } }
  const over = (rows) => defineTheming({ tenants: async ({ id, domain }) => rows[id ?? domain] })

  test.each([
    [{}, 'There is no tenant "agency".'],
    [{ agency: { ...AGENCY, parent: 'fern' } }, 'circle: fern → agency → fern.'],
    [{ agency: { ...AGENCY, name: 7n } }, 'Nothing is inherited from tenant "agency".'],
  ])('a broken chain costs only the inherited look, and a line in the log (%#)', async (others, line) => {
    const log = quietLog()
    const fern = await over({ ...others, fern: { name: 'Fern', parent: 'agency', ...GREEN } }).getTenant(
      'fern',
    )
    expect(lookOf(fern)).toEqual(await plain(GREEN))
    expect(log).toHaveBeenCalledWith(expect.stringContaining(line))
  })

  test('empty columns mean "not set", and a mistyped section is left out and not the plan', async () => {
    quietLog()
    const row = { name: 'Fern', ...FULL, parent: null, locked: null, allow: ['logo', 'colour'] }
    expect(lookOf(await over({ fern: row }).getTenant('fern'))).toEqual(
      await plain({ brand: { logo: LOGO } }),
    )
  })

  test('invalidating a tenant reaches all below it, by id and by domain, and costs others nothing', async () => {
    quietLog()
    const fern = { id: 'fern', name: 'Fern', parent: 'between' }
    const rows = { between: { name: 'B', parent: 'agency' }, fern, 'fern.test': fern, other: { name: 'O' } }
    const theming = over(rows)
    const read = () => Promise.all(['fern', { domain: 'fern.test' }, 'other'].map(theming.getTenant))
    const before = await read()
    rows.agency = AGENCY
    theming.invalidate('agency')
    const [byId, byDomain, other] = await read()
    expect([byId.brand.logo, byDomain.brand.logo]).toEqual([LOGO, LOGO])
    expect(other).toBe(before[2])
  })

  test('a child that was being loaded while its parent changed is not kept', async () => {
    const rows = { agency: { name: 'Agency' }, fern: { name: 'Fern', parent: 'agency' } }
    const theming = defineTheming({
      async tenants({ id }) {
        const row = rows[id]
        if (id === 'agency' && !row.brand) {
          rows.agency = AGENCY
          theming.invalidate('agency')
        }
        return row
      },
    })
    await theming.getTenant('fern')
    expect((await theming.getTenant('fern')).brand.logo).toEqual(LOGO)
  })
})
