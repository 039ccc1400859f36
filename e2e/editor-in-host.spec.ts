import { readFileSync } from 'node:fs'
import AxeBuilder from '@axe-core/playwright'
import { expect, test } from '@playwright/test'
import { ENGLISH } from '../lib/editor/ui/labels/english'
import { optionalDeclarations, optionalTokens } from '../lib/tokens/optional'
import { press, watchConsole } from './support/browser'
import { button, expectLive, field, openTab, pane } from './support/editor'
import { openHost } from './support/host-page'

const read = (path) => readFileSync(`node_modules/${path}`, 'utf8')
const FAINT = {
  color: '#e11d48',
  themes: { light: { tokens: { primary: '#fff', 'primary-foreground': '#eee' } } },
}
const SHADOWS = [...optionalTokens.entries.keys()]
  .filter((name) => name.startsWith('shadow'))
  .map((name) => [name, '9px 9px red'])
const HOST_STYLES = {
  "a brand's shadows and a large logo": `:root { --tincture-logo-height: 5rem; ${[...SHADOWS.map(([name, value]) => `--${name}:${value}`), ...optionalDeclarations(Object.fromEntries(SHADOWS))].join(';')} }`,
  Bootstrap: read('bootstrap/dist/css/bootstrap.min.css'),
  Pico: read('@picocss/pico/css/pico.min.css'),
  'resets and a bad brand': `
    * { margin: 0; padding: 0; box-sizing: content-box } html { font-size: 62.5% } button { all: unset }
    :root { --background: #fff; --foreground: #fff; --primary: #fff; --radius: 9rem; --spacing: 2rem }
    body { color: #fff; font: italic 30px/3 serif; letter-spacing: 1em; text-align: center; text-transform: uppercase }
    #app p, #app input, #app li { margin: 2em; color: red } #app div::before { content: 'x' }
    :focus { outline: none !important } svg { fill: currentColor; max-width: 100% }`,
}

// In one worker, so that the page is bundled once.
test.describe.configure({ mode: 'default' })

/** Runs in the page. Lists the computed styles that a change to its stylesheets makes a difference to. */
function changesFrom([selector, css]) {
  const elements = [...document.querySelectorAll(selector)]
  const names = [...getComputedStyle(document.body)].filter((name) => !name.startsWith('--'))
  const readAll = () =>
    elements.map((element) => {
      const style = getComputedStyle(element)
      const content = getComputedStyle(element, '::before').content
      return [`content: ${content}`, ...names.map((name) => `${name}: ${style.getPropertyValue(name)}`)]
    })
  const before = readAll()
  const sheet = new CSSStyleSheet()
  sheet.replaceSync(css ?? '')
  if (css) document.adoptedStyleSheets = [sheet]
  else document.querySelector('[href="/editor.css"]').sheet.disabled = true
  const changes = readAll().flatMap((values, index) =>
    values
      .filter((value, at) => value !== before[index][at])
      .map((value) => `${elements[index].localName}.${elements[index].classList[0]} ${value}`),
  )
  document.adoptedStyleSheets = []
  return [...new Set(changes)].slice(0, 20)
}

test("the page's CSS changes nothing in the editor, and the editor's nothing in the page", async ({
  page,
}) => {
  const css = '#editor { position: absolute; left: 0; top: 200px; width: 1100px }'
  // The preview rightly measures a brand's rem by the page's.
  await openHost(page, { css, brands: [{ ...FAINT, tokens: { radius: '8px' } }] })
  await press(page, '1 warning')
  for (const [name, styles] of Object.entries(HOST_STYLES))
    expect(await page.evaluate(changesFrom, ['.tincture-editor :not(svg *)', styles]), name).toEqual([])
  await page.keyboard.press('Escape')
  expect(await page.evaluate(changesFrom, ['html, body, main, h1, form, form > p, form > p *'])).toEqual([])
})

test('a logo and a colour alone fit a column in a form, and leave the page its keys', async ({ page }) => {
  const problems = await watchConsole(page)
  const css = 'main { width: 600px } .night body { background: #111; color: #eee }'
  const host = await openHost(page, { css, brands: [FAINT], props: { sections: ['logo', 'color'] } })
  const color = page.getByRole('textbox', { name: 'Brand colour' })
  await expect(color).toHaveValue('#e11d48')
  await expect(page.getByRole('tab')).toHaveCount(0)
  await expect(page.getByRole('button', { name: /warning|import|export|history/i })).toHaveCount(0)

  await color.fill('teal')
  await color.press('Enter')
  await field(page, 'Company').pressSequentially('Acme')
  await page.keyboard.press('Control+z')
  await expect(field(page, 'Company')).not.toHaveValue('Acme')
  await expect(color).toHaveValue('teal')
  await page.getByRole('button', { name: 'Publish' }).click()
  await expectLive(page)
  expect(host.revisions[0].brand).toEqual({ color: 'teal' })
  expect(await page.evaluate(() => [...new FormData(document.forms[0]).keys()])).toEqual(['company'])

  await page.evaluate(() => document.documentElement.classList.add('night'))
  await expect(color).toHaveCSS('color-scheme', 'dark')
  expect(problems).toEqual([])
  expect((await new AxeBuilder({ page }).setLegacyMode().analyze()).violations).toEqual([])
})

test("the app's own components are previewed with its own CSS, whichever theme the page has", async ({
  page,
}) => {
  const problems = await watchConsole(page)
  await openHost(page, {
    props: { hasOwnPreview: true },
    config: { attribute: 'class', stylesheet: { colorFormat: 'hsl', variables: { primary: '--brand' } } },
    brands: [{ tokens: { radius: '20px' } }],
    html: 'class="dark" data-theme="dark"',
    head: `<style nonce="abc" data-tincture>:root:root:root { --radius: 20px }</style>
      <style nonce="abc">.buy { border-radius: var(--radius) }</style>`,
    css: `:root { --brand: 0 0% 0%; --radius: 3px; --fill: hsl(var(--brand)); --edge: 1px } .dark { --edge: 2px }
      .buy { background: var(--fill); border: var(--edge) solid } .dark .buy { font-weight: 700 }`,
  })
  const [light, dark] = [0, 1].map((index) =>
    page.locator('iframe').nth(index).contentFrame().locator('.buy'),
  )
  await expect(light).toHaveText('Buy from Acme in light')
  await expect(light).toHaveCSS('border-radius', '20px')
  await expect(light).toHaveCSS('background-color', 'rgb(0, 0, 0)')
  await field(page, 'Brand colour').fill('#0f766e')
  await field(page, 'Radius').fill('')
  await expect(light).toHaveCSS('background-color', 'rgb(15, 118, 110)')
  await expect(light).toHaveCSS('border-radius', '3px')
  await expect(light).toHaveCSS('border-top-width', '1px')
  await expect(dark).toHaveCSS('border-top-width', '2px')
  await expect(light).toHaveCSS('font-weight', '400')
  await expect(dark).toHaveCSS('font-weight', '700')
  expect(problems).toEqual([])
})

test("the app's own preview shows its accent in the draft's colour, in CSS and in scripts", async ({
  page,
}) => {
  await openHost(page, {
    props: { hasOwnPreview: true },
    config: { stylesheet: { accent: { color: '#4f46e5', variables: { '--brand-600': '#4f46e5' } } } },
    css: ':root { --brand-600: #4f46e5; --border: #ddd } .buy { background: var(--brand-600); border: solid var(--border) }',
  })
  const buy = page.locator('iframe').first().contentFrame().locator('.buy')
  await field(page, 'Brand colour').fill('#9f1239')
  await expect(buy).toHaveCSS('background-color', 'rgb(159, 18, 57)')
  await expect(buy).toHaveCSS('caret-color', 'rgb(159, 18, 57)')
  await expect(buy).toHaveCSS('border-top-color', 'rgb(221, 221, 221)')
})

/** Runs in the page. Lists the words that a reader or a screen reader gets from outside a «label». */
function unlabelledTexts() {
  const texts = [...document.querySelectorAll('.tincture-editor :not(pre)')].flatMap((element) => [
    ...['aria-label', 'title', 'alt', 'placeholder'].map((name) => element.getAttribute(name) ?? ''),
    ...[...element.childNodes].filter((node) => node instanceof Text).map((node) => node.data),
  ])
  return [...new Set(texts.filter((text) => /\p{L}{2}/u.test(text) && !/[«»]/.test(text)))]
}

test('every text can be translated, with dates and plurals by the locale', async ({ page }) => {
  const labels = {
    ...Object.fromEntries(Object.keys(ENGLISH).map((key) => [key, `«${key}»`])),
    'warnings.count': { zero: '«{count} zero»', one: '«{count} Warnung»', other: '«{count} Warnungen»' },
  }
  await openHost(page, { brands: [{}, FAINT], props: { labels, locale: 'de_DE', hide: ['presets'] } })
  // Names of tokens, fonts and files, and CSS values, are data.
  const isData = /^([a-z\d-]+|#\w+|Acme|acme\.[\w.]+|.* · jo@acme\.test|oklch\(.*)\s*$/
  const expectTranslated = async () =>
    expect((await page.evaluate(unlabelledTexts)).filter((text) => !isData.test(text))).toEqual([])

  for (const name of ['themes', 'contrast']) {
    await openTab(page, `«${name}.title»`)
    await expectTranslated()
  }
  for (const name of ['«1 Warnung»', '«import.open»', '«export.open»']) {
    await press(page, name)
    await expect(page.getByRole('dialog').getByRole('status')).toHaveCount(0)
    await expectTranslated()
    await page.keyboard.press('Escape')
  }
  await press(page, '«history.title»')
  await expect(page.getByText('04.03.2030').first()).toBeVisible()
  await expectTranslated()
})

test('it says when nobody is signed in or there is no brand, and opens once there is', async ({ page }) => {
  const host = await openHost(page, {
    session: null,
    props: { signInUrl: '/sign-in' },
  })
  await expect(page.getByRole('link', { name: 'Sign in' })).toHaveAttribute('href', '/sign-in')
  host.session = { tenant: 'nobody', author: 'jo' }
  await press(page, 'Try again')
  await expect(page.getByRole('alert')).toContainText('There is no brand to edit here')
  host.session = { tenant: 'acme', author: 'jo' }
  await press(page, 'Try again')
  await expect(field(page, 'Brand colour')).toHaveValue('#e11d48')
})

test('the status keeps to one line, and the pager claims no total that the storage has not given', async ({
  page,
}) => {
  const brands = Array(40).fill(FAINT)
  await openHost(page, { brands, css: 'body { margin: 0 }' })
  await field(page, 'Radius').fill('0px')
  const status = page.getByRole('status').filter({ hasText: 'Unpublished changes' })
  for (const width of [390, 580, 600, 780, 1030]) {
    await page.setViewportSize({ width, height: 800 })
    expect((await status.boundingBox()).height, `at ${width} px`).toBeLessThan(30)
  }
  await press(page, 'History')
  await expect(button(page, 'Older').locator('..')).toHaveText(/^Newer\s*Page 1\s*Older$/)
})

test("the sample's monogram has the draft's colour in an app whose variables are HSL channels", async ({
  page,
}) => {
  await openHost(page, {
    css: '.tincture-logo { --tincture-primary: hsl(var(--primary)) }',
  })
  await field(page, 'Brand colour').fill('#0f766e')
  await expect(pane(page, 'light').locator('.tincture-logo-monogram')).toHaveCSS(
    'background-color',
    'rgb(15, 118, 110)',
  )
})

test("a logo's error has the width of both logo fields", async ({ page }) => {
  await openHost(page)
  const file = { name: 'logo.png', mimeType: 'image/png', buffer: Buffer.alloc(3 * 1024 * 1024) }
  await page.getByLabel('Logo', { exact: true }).setInputFiles(file)
  expect((await page.getByRole('alert').boundingBox()).width).toBeGreaterThan(300)
})

test('a tenant that has never published is told so', async ({ page }) => {
  await openHost(page, { brands: [] })
  await expect(page.getByText('Nothing published yet')).toBeVisible()
})
