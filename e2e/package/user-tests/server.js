/** @jest-environment node */
import { defineTheming, resolveBrand } from 'next-tincture'
import { exportBrand, importBrand } from 'next-tincture/formats'
import { createThemeMiddleware } from 'next-tincture/middleware'
import { createStore } from 'next-tincture/store'
import { NextRequest } from 'next/server'
import { exports as entries } from 'next-tincture/package.json'

test.each(Object.keys(entries).filter((subpath) => entries[subpath].types))(
  'the entry %s loads',
  (subpath) => {
    expect(Object.keys(jest.requireActual(`next-tincture${subpath.slice(1)}`))).not.toEqual([])
  },
)

test('a theme is imported, resolved and exported', () => {
  const { brand } = importBrand([{ name: 'a.css', content: ':root{--primary:color-mix(in srgb,red,blue)}' }])
  expect(JSON.parse(exportBrand(resolveBrand(brand), 'email')).light.primary).toBe('#800080')
})

test('the middleware finds a tenant in a store', async () => {
  const store = createStore({ url: `file:${process.cwd()}/jest.db` })
  const middleware = createThemeMiddleware(defineTheming({ rootDomain: 'example.test', tenants: store }))
  const statusOf = async (host) =>
    (await middleware(new NextRequest(`http://${host}/`, { headers: { host } }))).status
  await store.put('acme', { name: 'Acme' })
  expect([await statusOf('acme.example.test'), await statusOf('none.example.test')]).toEqual([200, 404])
  await store.close()
})
