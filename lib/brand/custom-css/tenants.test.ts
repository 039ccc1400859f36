import { expect, test } from 'vitest'
import { defaultSchema, defineTheming, token } from '../..'
import { writeStylesheet } from '../../next/modes/linked/stylesheet'
import { getTenantStyles, scopeCss } from '../../next/tenant-styles'
import { getResolvedConfig } from '../../tenant/theming'
import { exportLines, importLines } from '../../testing/backup'
import { instanceOf, tablesOf } from '../../testing/databases'
import { folderWith } from '../../testing/folder'
import { captureWarnings } from '../../testing/log'

const RULE = 'h1{color:red;}'
const paying = (css, more = {}) => ({
  name: 'A',
  allow: ['color', 'css'],
  brand: { color: '#e11d48', css },
  ...more,
})
const newUrl = () => `file:${folderWith()}/test.db`

async function pageCssOf(theming, id) {
  return getTenantStyles(getResolvedConfig(theming), await theming.getTenant(id)).css
}

test('CSS reaches the page only where `allow` names it, and never a scope in another page', async () => {
  const theming = defineTheming({
    brand: { css: RULE },
    inherit: true,
    tenants: {
      paid: paying(RULE),
      plain: paying(RULE, { allow: undefined }),
      free: paying(RULE, { allow: ['color'] }),
    },
  })
  expect(await pageCssOf(theming, 'paid')).toContain(RULE)
  for (const id of ['plain', 'free', 'default']) expect(await pageCssOf(theming, id)).not.toContain(RULE)
  expect(scopeCss(getResolvedConfig(theming), await theming.getTenant('paid'))).not.toContain(RULE)
})

test('it ends the stylesheet that static pages link', async () => {
  const theming = defineTheming({ rendering: 'static', brandPath: '/brand', tenants: { paid: paying(RULE) } })
  const { css } = await writeStylesheet(getResolvedConfig(theming), await theming.getTenant('paid'), {})
  expect(css.split(RULE)).toEqual([expect.stringContaining('--primary'), '}'])
})

test("a child's CSS follows its parent's, and each shows by its own tenant's plan", async () => {
  const own = 'h2{color:blue;}'
  const theming = defineTheming({
    tenants: {
      agency: paying(RULE),
      lapsed: paying(RULE, { allow: [] }),
      both: paying(own, { parent: 'agency' }),
      free: paying(own, { parent: 'agency', allow: [] }),
      orphan: paying(own, { parent: 'lapsed' }),
    },
  })
  const rulesOf = async (id) => (await pageCssOf(theming, id)).match(/h\d\{.*?\}/g)
  expect(await rulesOf('both')).toEqual([RULE, own])
  expect(await rulesOf('free')).toEqual([RULE])
  expect(await rulesOf('orphan')).toEqual([own])
})

test.each(['@import "a";', 7, 'a'.repeat(40_000)])(
  'bad CSS from a loader costs only the CSS (%#)',
  async (css) => {
    const warnings = captureWarnings()
    const { brand } = await defineTheming({ tenants: async () => paying(css) }).getTenant('acme')
    expect(brand.css).toBeUndefined()
    expect(brand.themes.light.tokens.primary).toBe('#e11d48')
    expect(warnings()).toContain('without "brand.css"')
  },
)

test('bad CSS in a row of the store costs only the CSS', async () => {
  captureWarnings()
  const store = instanceOf(newUrl(), { acme: paying(RULE) })
  expect((await store.get('acme')).resolved.brand.css).toContain(RULE)
  const tenant = JSON.stringify(paying('</style>'))
  await (await tablesOf(store)).updateTable('tincture_revisions').set({ tenant }).execute()
  const { brand } = (await store.get('acme')).resolved
  expect(brand.css).toBeUndefined()
  expect(brand.themes.light.tokens.primary).toBe('#e11d48')
})

test('uploads that CSS or an image names outlast pruning, a backup, and the tenant that uploaded them', async () => {
  const [url, copyUrl] = [newUrl(), newUrl()]
  const store = instanceOf(url, { acme: { name: 'A' }, other: { name: 'B' } })
  const schema = defaultSchema.extend({ hero: token.url({ default: 'none' }) })
  defineTheming({ schema, tenants: store })
  const upload = (id, byte) => store.putAsset(id, { type: 'image/webp', bytes: Uint8Array.of(byte) })
  const [inCss, inToken, unused] = [
    await upload('other', 0),
    await upload('acme', 1),
    await upload('acme', 2),
  ]
  const brand = { css: `a{background:url(${inCss})}`, tokens: { hero: inToken } }
  await store.put('acme', { name: 'A', allow: ['css', 'images'], brand })
  await store.delete('other')
  for (let byte = 3; byte < 60; byte++) await upload('acme', byte)
  expect(await store.getAsset(unused)).toBeUndefined()

  await importLines(copyUrl, await exportLines(url), {
    rules: { schema, rootDomains: [], ignoredSubdomains: [] },
  })
  const copy = instanceOf(copyUrl)
  defineTheming({ schema, tenants: copy })
  expect((await copy.get('acme')).resolved.brand.css).toContain(inCss)
  for (const path of [inCss, inToken]) expect(await copy.getAsset(path)).toBeDefined()
})
