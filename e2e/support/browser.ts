import { expect } from '@playwright/test'
import { send } from './sites'

export const html = (page) => page.locator('html')
export const radio = (page, name) => page.getByRole('radio', { name, exact: true })
export const press = (page, name) => page.getByRole('button', { name, exact: true }).click()
export const follow = (page, path) => page.getByRole('link', { name: `to ${path}`, exact: true }).click()
export const hook = async (page) => JSON.parse(await page.locator('output:visible').textContent())
export const expectTheme = (page, theme) => expect(html(page)).toHaveAttribute('data-theme', theme)

export const saveChoice = (context, url, value) =>
  context.addCookies([{ name: 'theme', value, url: new URL(url).origin }])
export const savedChoice = async (context, url) =>
  (await context.cookies(url)).find(({ name }) => name === 'theme')?.value

/** The controls drop their no-script field once React has taken over. */
export const hydrated = (page) => expect(page.locator('input[name=returnTo], [data-pending]')).toHaveCount(0)

export async function open(page, url) {
  await page.goto(url)
  await hydrated(page)
}

/** Collects what a clean page never has: errors, warnings and CSP violations. */
export async function watchConsole(page) {
  const problems = []
  // The browser asks for this by itself, where an app has no icon.
  const isFavicon = (message) =>
    message.location().url.endsWith('/favicon.ico') && message.text().includes('404')
  page.on(
    'console',
    (message) =>
      !isFavicon(message) &&
      ['error', 'warning'].includes(message.type()) &&
      problems.push(`${message.text()} ${message.location().url}`.trim()),
  )
  page.on('pageerror', (error) => problems.push(error.message))
  await page.addInitScript(() =>
    addEventListener('securitypolicyviolation', (event) => console.error(`CSP: ${event.violatedDirective}`)),
  )
  return problems
}

export function watchRequests(page, matches) {
  const urls = []
  page.on('request', (request) => matches(request) && urls.push(request.url()))
  return urls
}

/** Returns a wait like Playwright's `networkidle`, which comes once for a document and so not after a link. */
export function watchNetwork(page) {
  const unanswered = new Set()
  let changedAt = Date.now()
  const note = (change, request) => (unanswered[change](request), (changedAt = Date.now()))
  page.on('request', (request) => note('add', request))
  page.on('response', (response) => note('delete', response.request()))
  page.on('requestfailed', (request) => note('delete', request))
  return async () => {
    changedAt = Date.now()
    await expect.poll(() => unanswered.size === 0 && Date.now() - changedAt > 500).toBe(true)
    await nextFrames(page)
  }
}

/** How the three things that must agree stand: the tokens, a `dark:` utility and `color-scheme`. Runs in the page. */
export function readLook() {
  const probe = document.querySelector('[data-probe=page]')
  if (!probe) return undefined
  const [red] = getComputedStyle(document.body).backgroundColor.match(/[\d.]+/g)
  return [
    Number(red) < 128 ? 'dark' : 'light',
    getComputedStyle(probe).textDecorationLine === 'underline' ? 'dark' : 'light',
    getComputedStyle(document.documentElement).colorScheme,
  ].join(' ')
}

export const allIn = (scheme) => `${scheme} ${scheme} ${scheme}`

/**
 * Records each distinct look that is painted, half-parsed pages included. Bundles wait until the whole of the server's
 * HTML has been painted, so that hydration cannot put a fault right before it shows.
 */
export async function recordFrames(page) {
  await page.addInitScript(`
    window.looks = []
    requestAnimationFrame(function record() {
      const look = (${readLook})()
      if (look && look !== looks.at(-1)) looks.push(look)
      window.wholePagePainted = document.readyState !== 'loading'
      requestAnimationFrame(record)
    })`)
  await page.route(/\/_next\/static\/.*\.js/, async (route) => {
    await page.waitForFunction(() => window.wholePagePainted).catch(() => {})
    await route.continue().catch(() => {})
  })
  return async () => {
    await nextFrames(page)
    return page.evaluate(() => window.looks)
  }
}

/** Stops the parser after `marker` until a frame is painted, as a busy machine or a slow network may. Needs `recordFrames`. */
export async function paintHalfway(page, url, marker) {
  await page.route(url, async (route) => {
    const { text } = await send(url, {
      headers: { cookie: (await route.request().headerValue('cookie')) ?? '' },
    })
    expect(text).toContain(marker)
    const body = text.replace(marker, `${marker}<script src="/pause.js"></script>`)
    await route.fulfill({ contentType: 'text/html', body })
  })
  await page.route('**/pause.js', async (route) => {
    await page.waitForFunction(() => window.looks.length)
    await route.fulfill({ contentType: 'text/javascript', body: 'document.currentScript.remove()' })
  })
}

export const nextFrames = (page) =>
  page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))))

/** Holds the responses to matching requests, already made by the server, until `release` is called. */
export async function holdResponses(page, matches) {
  const session = await page.context().newCDPSession(page)
  const held = []
  const resume = ({ requestId }) => session.send('Fetch.continueRequest', { requestId }).catch(() => {})
  session.on('Fetch.requestPaused', (event) => (matches(event.request) ? held.push(event) : resume(event)))
  await session.send('Fetch.enable', { patterns: [{ requestStage: 'Response' }] })
  return {
    arrived: () => expect.poll(() => held.length).toBeGreaterThan(0),
    release: () => session.send('Fetch.disable'),
  }
}
