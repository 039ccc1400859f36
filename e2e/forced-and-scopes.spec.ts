import { expect, test } from '@playwright/test'
import { resolveBrand } from '../lib'
import {
  allIn,
  expectTheme,
  follow,
  hook,
  nextFrames,
  open,
  paintHalfway,
  radio,
  recordFrames,
  saveChoice,
  savedChoice,
} from './support/browser'
import { demo, fixture, send } from './support/sites'

test('the launch page is dark in the HTML itself, with its controls disabled', async () => {
  const { theme, text } = await send(demo('acme', '/launch'), { headers: { cookie: 'theme=light' } })
  expect(theme).toBe('dark')
  expect(text).toMatch(/<fieldset[^>]* disabled/)
})

test('a page forced light is light from the first frame, and leaving restores dark', async ({
  page,
  context,
}) => {
  await saveChoice(context, fixture('a'), 'dark')
  const frames = await recordFrames(page)
  await paintHalfway(page, fixture('a', '/paper'), '</output>')
  await open(page, fixture('a', '/paper'))
  expect(await frames()).toEqual([allIn('light')])
  expect(await hook(page)).toMatchObject({ theme: 'dark', forcedTheme: 'light', resolvedTheme: 'light' })
  await expect(radio(page, 'Dark')).toBeDisabled()

  await follow(page, '/other')
  await expectTheme(page, 'dark')
  await expect(radio(page, 'Dark')).toBeEnabled()
  expect(await savedChoice(context, fixture('a'))).toBe('dark')
})

test('by link, no frame shows the forced page in the wrong theme', async ({ page, context }) => {
  await saveChoice(context, fixture('a'), 'dark')
  await open(page, fixture('a', '/other'))
  await page.evaluate(() => {
    window.pairs = new Set()
    requestAnimationFrame(function record() {
      const heading = [...document.querySelectorAll('h1')].find((one) => one.checkVisibility())
      if (heading) window.pairs.add(`${heading.textContent}: ${document.documentElement.dataset.theme}`)
      requestAnimationFrame(record)
    })
  })
  await follow(page, '/paper')
  await expect.poll(() => hook(page)).toMatchObject({ forcedTheme: 'light' })
  await expect.poll(() => page.evaluate(() => window.pairs.size)).toBe(2)
  await page.goBack()
  await expectTheme(page, 'dark')
  await nextFrames(page)
  expect(await page.evaluate(() => [...window.pairs])).toEqual(['other page of a: dark', 'paper: light'])
})

const a = resolveBrand({
  color: '#e11d48',
  themes: { midnight: { scheme: 'dark', tokens: { background: '#020617' } } },
}).themes
const b = resolveBrand({ color: '#2563eb' }).themes

for (const choice of ['light', 'dark']) {
  test(`on a ${choice} page, tokens and dark: follow the nearest scope`, async ({ page, context }) => {
    await saveChoice(context, fixture('a'), choice)
    await open(page, fixture('a', '/scopes'))
    const expected = {
      page: a[choice],
      dark: a.dark,
      'light scope itself': a.light,
      'light in dark': a.light,
      'midnight scope itself': a.midnight,
      'midnight in light': a.midnight,
      portal: a.light,
      b: b[choice],
      'light in b': b.light,
    }
    for (const [name, { scheme, tokens }] of Object.entries(expected)) {
      const probe = page.locator(`[data-probe="${name}"]`)
      const halfPrimary = await page.evaluate((color) => {
        const sample = document.head.appendChild(document.createElement('meta'))
        sample.style.color = `color-mix(in oklab, ${color} 50%, transparent)`
        return getComputedStyle(sample).color
      }, tokens.primary)
      await expect(probe, name).toHaveCSS('background-color', halfPrimary)
      await expect(probe, name).toHaveCSS('text-decoration-line', scheme === 'dark' ? 'underline' : 'none')
      await expect(probe, name).toHaveCSS('color-scheme', scheme)
    }
  })
}
