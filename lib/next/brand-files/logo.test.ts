import sharp from 'sharp'
import { expect, test, vi } from 'vitest'
import { resolveBrand } from '../../brand/resolve'
import { defineTheming } from '../../tenant/theming'
import { createBrandHandler } from './handler'
import { getLogoImage, measureLogo } from './logo'

// Next has these only inside its server.
vi.mock('next/headers', () => ({
  headers: async () => new Headers({ host: 'localhost' }),
  cookies: async () => new Map(),
}))

const dataUrl = (type, content) => `data:image/${type};base64,${Buffer.from(content).toString('base64')}`
const svg = (size, fill = '#ff0000') =>
  dataUrl(
    'svg+xml',
    `<?xml version="1.0"?><svg xmlns="http://www.w3.org/2000/svg" ${size}><rect width="100%" height="100%" fill="${fill}"/></svg>`,
  )
const WIDE = svg('viewBox="0 0 120 30"')
const SQUARE = svg('viewBox="0 0 30 30"', '#0000ff')
const wide = (channels) => sharp({ create: { width: 120, height: 30, channels, background: '#f008' } })

const get = (file, logo) =>
  createBrandHandler(defineTheming({ name: 'Acme', brand: { color: '#0f766e', logo } }))(
    new Request(`http://localhost/brand/${file}`),
  )
async function pixelAt(response, left, top) {
  const image = sharp(await response.arrayBuffer()).extract({ left, top, width: 1, height: 1 })
  return (await image.ensureAlpha().raw().toBuffer()).toString('hex')
}

test.each([
  ['an SVG with a viewBox', async () => WIDE],
  ['an SVG with a size', async () => svg(`stroke-width="9" width='40mm' height='10mm' viewBox="0 0 1 1"`)],
  ['an SVG that fills its box', async () => svg('width="100%" height="100%" viewBox="5,5,8,2"')],
  ['a PNG', async () => dataUrl('png', await wide(4).png().toBuffer())],
  [
    'a JPEG',
    async () => dataUrl('jpeg', await wide(3).withMetadata().jpeg({ progressive: true }).toBuffer()),
  ],
  ['a WebP', async () => dataUrl('webp', await wide(3).webp().toBuffer())],
  ['a lossless WebP', async () => dataUrl('webp', await wide(3).webp({ lossless: true }).toBuffer())],
  ['a WebP with alpha', async () => dataUrl('webp', await wide(4).webp().toBuffer())],
])('the shape of %s is read from its file', async (_, make) => {
  expect((await measureLogo({ light: await make() })).aspectRatio).toBe(4)
})

test('a logo that cannot be measured is left as it is', async () => {
  const readAsset = () => Promise.reject(new Error('The database is down.'))
  const cut = dataUrl('jpeg', Buffer.from('ffd8ffe00000', 'hex'))
  for (const light of [cut, svg(''), '/assets/a.png', 'https://acme.test/logo.png'])
    expect(await measureLogo({ light }, { readAsset })).toEqual({ light })
})

test('icons show the monogram for a wordmark, recorded or not, unless there is an icon', async () => {
  for (const logo of [{ light: WIDE }, { light: SQUARE, aspectRatio: 2 }])
    expect(await (await get('icon.svg', logo)).text()).toContain('>A</text>')
  expect(await pixelAt(await get('icon-48.png', { light: WIDE }), 1, 24)).toBe('0f766eff')
  expect(await (await get('icon.svg', { light: WIDE, icon: SQUARE })).text()).toContain(SQUARE)
  expect(await pixelAt(await get('icon-48.png', { light: WIDE, icon: SQUARE }), 24, 24)).toBe('0000ffff')
})

test('a plate is drawn in its own scheme alone, in icons and in the PNG logo', async () => {
  const logo = { light: SQUARE, plate: { dark: 'lime' } }
  expect(await (await get('icon.svg', logo)).text()).toMatch(/"light"><image.*"dark"><rect[^>]*#00ff00/)
  expect(await pixelAt(await get('logo-dark.png', logo), 5, 96)).toBe('00ff00ff')
  expect(await pixelAt(await get('logo-light.png', logo), 5, 96)).toBe('00000000')
  expect(await pixelAt(await get('logo-dark.png', logo), 96, 96)).toBe('0000ffff')
  expect((await get('logo-light.png')).status).toBe(404)
})

test("a logo's variables and its own dark rule are drawn in the PNG logos and icons", async () => {
  const style = '<style>:root{--ink:#111111}@media (prefers-color-scheme:dark){:root{--ink:#ffffff}}</style>'
  const rect = '<rect width="9" height="9" fill="var(--ink)"/>'
  const logo = {
    light: dataUrl(
      'svg+xml',
      `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9">${style}${rect}</svg>`,
    ),
  }
  expect(await pixelAt(await get('logo-light.png', logo), 96, 96)).toBe('111111ff')
  expect(await pixelAt(await get('logo-dark.png', logo), 96, 96)).toBe('ffffffff')
  expect(await pixelAt(await get('icon-48.png', logo), 24, 24)).toBe('111111ff')
})

test('a social image gets a PNG of the right shape, or nothing for a damaged file', async () => {
  expect(await getLogoImage({ light: WIDE })).toEqual({
    src: expect.stringMatching(/^data:image\/png/),
    width: 666,
    height: 192,
    isWordmark: true,
  })
  expect(await getLogoImage({ light: dataUrl('png', 'damaged') })).toBeUndefined()
})

test('brand.json gives whole URLs, and the rest of the logo as it is', async () => {
  const logo = { light: '/a.svg', icon: '/b.svg', aspectRatio: 3, plate: { dark: '#ffffff' } }
  expect((await (await get('brand.json', logo)).json()).logo).toEqual({
    ...logo,
    light: 'http://localhost/a.svg',
    icon: 'http://localhost/b.svg',
  })
})

test.each([
  [{ aspectRatio: 0 }, 'logo.aspectRatio'],
  [{ plate: { dark: '"/><g' } }, 'logo.plate.dark'],
  [{ plate: { dark: '#fff8' } }, 'logo.plate.dark'],
  [{ icon: 'http://acme.test/a.png' }, 'logo.icon'],
])('a brand with %j is refused', (fields, path) => {
  expect(() => resolveBrand({ logo: { light: '/a.svg', ...fields } })).toThrow(path)
})
