// The email in examples/recipes.
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import AxeBuilder from '@axe-core/playwright'
import { expect, test } from '@playwright/test'
import { build } from 'esbuild'
import sharp from 'sharp'
import { resolveBrand } from '../lib'
import { root, recipe, writeFiles } from './package/project'

const NAME = 'Acme & <Sons>'
const BRAND = {
  color: '#0f766e',
  tokens: { radius: 'calc(0.5rem + 4px)', 'font-sans': '"Open Sans", Arial, sans-serif' },
  logo: { light: '/logo.svg', plate: { dark: 'white' }, aspectRatio: 3 },
}
const rgb = (hex) => `rgb(${[1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16)).join(', ')})`

async function welcomeEmail(brand) {
  const folder = test.info().outputPath()
  writeFiles(folder, {
    'welcome-email.ts': recipe('welcome-email.ts'),
    'theme.config.ts': `import { defineTheming } from 'next-tincture'
      export const theming = defineTheming({ tenants: { acme: ${JSON.stringify({ name: NAME, brand })} } })`,
  })
  const outfile = join(folder, 'email.mjs')
  const alias = {
    'next-tincture': join(root, 'lib/index.ts'),
    'next-tincture/formats': join(root, 'lib/formats/index.ts'),
  }
  await build({
    entryPoints: [join(folder, 'welcome-email.ts')],
    outfile,
    alias,
    bundle: true,
    format: 'esm',
    packages: 'external',
  })
  return (await import(pathToFileURL(outfile).href)).welcomeEmail('acme', 'https://acme.test')
}

test.beforeEach(({ page }) =>
  page.route('https://acme.test/brand/logo-*.png', async (route) => {
    const background = route.request().url().includes('dark') ? '#5eead4' : '#134e4a'
    const body = await sharp({ create: { width: 120, height: 40, channels: 3, background } })
      .png()
      .toBuffer()
    await route.fulfill({ body, contentType: 'image/png' })
  }),
)

for (const [client, colorScheme, shown] of [
  ['a light client', 'light', 'light'],
  ['a dark client', 'dark', 'dark'],
  ['a dark client that drops the head', 'dark', 'light'],
]) {
  test(`the documented email is ${shown} throughout, with that logo, in ${client}`, async ({ page }) => {
    const html = await welcomeEmail(BRAND)
    await page.emulateMedia({ colorScheme })
    await page.setContent(shown === colorScheme ? html : html.replace(/<head>.*<\/head>/s, ''))
    const { tokens } = resolveBrand(BRAND).themes[shown]
    const [card, button] = [page.locator('td td'), page.getByRole('link', { name: 'Sign in' })]

    await expect(page.getByRole('heading')).toHaveText(`Welcome to ${NAME}`)
    await expect(page.getByRole('img', { name: NAME })).toHaveAttribute(
      'src',
      `https://acme.test/brand/logo-${shown}.png`,
    )
    await expect(page.getByRole('img')).toHaveJSProperty('naturalWidth', 120)
    await expect(card).toHaveCSS('border-radius', '12px')
    await expect(card).toHaveCSS('font-family', BRAND.tokens['font-sans'])
    for (const [element, property, token] of [
      [page.locator('body'), 'background-color', 'muted'],
      [card, 'background-color', 'card'],
      [card, 'border-color', 'border'],
      [page.getByRole('heading'), 'color', 'card-foreground'],
      [button, 'background-color', 'primary'],
      [button, 'color', 'primary-foreground'],
      [page.getByText('Not expecting'), 'color', 'muted-foreground'],
      [page.getByRole('link', { name: 'Tell us' }), 'color', 'link'],
    ]) {
      await expect(element).toHaveCSS(property, rgb(tokens[token]))
    }
    expect((await new AxeBuilder({ page }).withRules('color-contrast').analyze()).violations).toEqual([])
  })
}

test('the documented email keeps its only logo in dark, with the name unless it is a wordmark', async ({
  page,
}) => {
  await page.emulateMedia({ colorScheme: 'dark' })
  await page.setContent(await welcomeEmail({ logo: { light: '/logo.svg' } }))
  await expect(page.locator('img')).toBeVisible()
  await expect(page.getByText(NAME, { exact: true })).toBeVisible()
})
