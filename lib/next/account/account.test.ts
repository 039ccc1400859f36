import fc from 'fast-check'
import { NextResponse } from 'next/server'
import { expect, test } from 'vitest'
import { defineTheming } from '../../tenant/theming'
import { captureWarnings } from '../../testing/log'
import '../../testing/seed'
import { forwarded, site } from '../../testing/site'

const tenants = {
  a: {
    name: 'A',
    brand: { themes: { midnight: { scheme: 'dark' } }, palettes: { ocean: { color: '#0369a1' } } },
  },
  b: { name: 'B' },
}

/** An app whose accounts are in `saved`. `before.load` and `before.save` run first, and may stall or throw. */
function app({ timeout = 5, ...config } = {}) {
  const saved = {}
  const before = {}
  const account = {
    timeout,
    async load({ cookies }) {
      const id = cookies.get('user')?.value
      const person = id && { id, ...saved[id] }
      await before.load?.()
      return person
    },
    async save(id, change) {
      await before.save?.(change)
      saved[id] = { ...saved[id], ...change }
    },
  }
  const { send } = site({ tenants, account, ...config })

  function device(cookies = {}, host = 'a.example.test') {
    const header = () =>
      Object.entries(cookies)
        .flatMap((pair) => (pair[1] ? pair.join('=') : []))
        .join('; ')
    async function request(path, init, headers) {
      const response = await send(host, path, { cookie: header(), ...headers }, init)
      for (const cookie of response.headers.getSetCookie()) {
        const [, name, value] = /^([^=]+)=([^;]*)/.exec(cookie)
        cookies[name] = value || undefined
      }
      return response
    }
    return {
      cookies,
      request,
      /** The theme cookie that the page is rendered with. */
      open: async () => /(?:^|; )theme=([^;]*)/.exec(forwarded(await request('/')).get('cookie'))?.[1],
      check: () => request('/_tincture/theme?account', { method: 'PUT' }),
      choose(value, { field = 'theme', method = 'PUT' } = {}) {
        if (method === 'PUT') cookies[field] = value
        return request('/_tincture/theme', { method, body: `${field}=${value}` })
      },
    }
  }
  return { saved, before, device }
}

/** A step that stalls whoever takes it, until `release`. */
function gate() {
  let release, arrive
  const released = new Promise((resolve) => (release = resolve))
  const reached = new Promise((resolve) => (arrive = resolve))
  return { release, reached, step: () => (arrive(), released) }
}

const fail = () => {
  throw new Error('Connection refused')
}

test("a new device's first page has the saved theme and palette, and may not be cached", async () => {
  const { saved, device } = app()
  saved.ann = { theme: 'midnight', palette: 'ocean' }
  const response = await device({ user: 'ann' }).request('/')
  expect(forwarded(response).get('cookie')).toBe('user=ann; theme=midnight; palette=ocean')
  expect(response.headers.get('cache-control')).toBe('private, no-store')
})

test('a page sets no cookie once the device and the account agree', async () => {
  const phone = app().device({ user: 'ann' })
  await phone.choose('dark')
  expect((await phone.request('/')).headers.getSetCookie()).toEqual([])
})

test('a stale cookie gives way to a newer saved choice, and to its removal', async () => {
  const { saved, device } = app()
  const [phone, laptop] = [device({ user: 'ann' }), device({ user: 'ann' })]
  await phone.choose('dark')
  await phone.choose('ocean', { field: 'palette' })
  await laptop.choose('light')
  await laptop.choose('', { field: 'palette' })
  expect(await phone.open()).toBe('light')
  expect(phone.cookies.palette).toBeUndefined()
  expect(saved.ann).toEqual({ theme: 'light', palette: null })
})

test('a cookie that has expired is restored, and does not clear the account', async () => {
  const phone = app().device({ user: 'ann' })
  await phone.choose('dark')
  delete phone.cookies.theme
  expect(await phone.open()).toBe('dark')
})

test('a choice from before sign-in stays on screen, and is not saved', async () => {
  const { saved, device } = app()
  const kiosk = device()
  await kiosk.choose('dark')
  kiosk.cookies.user = 'bob'
  await kiosk.check()
  await kiosk.check()
  expect(await kiosk.open()).toBe('dark')
  expect(saved).toEqual({})
})

test.each([undefined, 'bob'])(
  "a person's choice leaves with them when the next is %s, even unsaved",
  async (next) => {
    captureWarnings()
    const { saved, before, device } = app()
    const kiosk = device({ user: 'ann' })
    await kiosk.choose('ocean', { field: 'palette' })
    before.save = fail
    await kiosk.choose('dark')
    delete before.save
    kiosk.cookies.user = next
    expect(await kiosk.open()).toBeUndefined()
    await kiosk.check()
    expect(kiosk.cookies.palette).toBeUndefined()
    expect(saved).toEqual({ ann: { palette: 'ocean' } })
  },
)

test("a choice made while load fails is not taken for the last person's", async () => {
  captureWarnings()
  const { saved, before, device } = app()
  const kiosk = device({ user: 'ann' })
  await kiosk.choose('dark')
  before.load = fail
  kiosk.cookies.user = 'bob'
  await kiosk.choose('light')
  delete before.load
  kiosk.cookies.user = 'ann'
  await kiosk.check()
  expect(saved).toEqual({ ann: { theme: 'dark' } })
})

test.each([true, false])(
  'a page keeps a choice whose save has not finished (device seen before: %s)',
  async (isKnown) => {
    const { saved, before, device } = app()
    saved.ann = { theme: 'light' }
    const phone = device({ user: 'ann' })
    if (isKnown) await phone.open()
    const saving = gate()
    before.save = saving.step
    const chosen = phone.choose('dark')
    await saving.reached
    expect(await phone.open()).toBe('dark')
    saving.release()
    await chosen
    expect(await phone.open()).toBe('dark')
  },
)

test('a choice whose request never arrived is saved from the next page', async () => {
  const { saved, device } = app()
  const phone = device({ user: 'ann' })
  await phone.choose('light')
  phone.cookies.theme = 'dark'
  expect(await phone.open()).toBe('dark')
  await expect.poll(() => saved.ann).toEqual({ theme: 'dark' })
})

test.each(['load', 'save'])('a slow %s does not put an older choice over a newer one', async (name) => {
  const { saved, before, device } = app()
  const phone = device({ user: 'ann' })
  const slow = gate()
  before[name] = slow.step
  const older = phone.choose('dark')
  await slow.reached
  delete before[name]
  const newer = phone.choose('light')
  await new Promise((resolve) => setTimeout(resolve, 20))
  slow.release()
  await Promise.all([older, newer])
  expect(saved.ann).toEqual({ theme: 'light' })
})

test.each(['dark', ''])('a failed save of "%s" is logged, and made again', async (theme) => {
  const warnings = captureWarnings()
  const { saved, before, device } = app()
  const phone = device({ user: 'ann' })
  await phone.choose('light')
  before.save = () => Promise.reject(new Error(`No room for "${theme}"`))
  expect((await phone.choose(theme)).status).toBe(204)
  expect(warnings()).toContain(`account.save failed: No room for "${theme}"`)
  delete before.save
  await phone.check()
  expect(saved.ann).toEqual({ theme: theme || null })
})

test('an unsaved choice gives way to one made elsewhere since', async () => {
  captureWarnings()
  const { before, device } = app()
  const phone = device({ user: 'ann' })
  before.save = fail
  await phone.choose('dark')
  delete before.save
  await device({ user: 'ann' }).choose('light')
  expect(await phone.open()).toBe('light')
})

test.each(['load', 'save'])(
  'neither a page nor a form waits for a stalled %s, and the choice is still saved',
  async (name) => {
    captureWarnings()
    const { saved, before, device } = app({ timeout: 0.01 })
    const phone = device({ user: 'ann' })
    const stalled = gate()
    before[name] = stalled.step
    expect((await phone.choose('dark', { method: 'POST' })).status).toBe(303)
    expect(await phone.open()).toBe('dark')
    stalled.release()
    await expect.poll(() => saved.ann).toEqual({ theme: 'dark' })
  },
)

test('a theme that this tenant does not offer stays on the account, and cannot be saved here', async () => {
  const { saved, device } = app()
  saved.ann = { theme: 'midnight' }
  const atB = device({ user: 'ann' }, 'b.example.test')
  await atB.open()
  atB.cookies.theme = 'junk'
  await atB.check()
  expect((await atB.choose('sepia')).status).toBe(400)
  expect(saved.ann).toEqual({ theme: 'midnight' })
})

test('a saved value that is no name reaches no header', async () => {
  const { saved, device } = app()
  saved.ann = { theme: 'dark; admin=1\r\n', palette: 7 }
  expect(forwarded(await device({ user: 'ann' }).request('/')).get('cookie')).toBe('user=ann')
})

test("the cookies that the app's middleware forwards are kept", async () => {
  const inner = () =>
    NextResponse.next({ request: { headers: new Headers({ cookie: 'session=new; theme=light' }) } })
  const { saved, device } = app({ inner })
  saved.ann = { theme: 'dark' }
  expect(forwarded(await device({ user: 'ann' }).request('/')).get('cookie')).toBe('session=new; theme=dark')
})

test('a prefetch, a file, an API route and an embed do not ask the account', async () => {
  const { before, device } = app({ embedPaths: ['/widget'] })
  let loads = 0
  before.load = () => loads++
  const phone = device({ user: 'ann' })
  await phone.request('/', {}, { 'sec-fetch-dest': 'empty' })
  for (const path of ['/logo.png', '/api/orders', '/widget']) await phone.request(path)
  expect(loads).toBe(0)
})

test("in cached mode a person gets everyone's page, with their cookie on a private response", async () => {
  const { saved, device } = app({ rendering: 'cached', dynamicPaths: [] })
  saved.ann = { theme: 'dark' }
  const phone = device({ user: 'ann' })
  const [own, strangers] = [await phone.request('/'), await device().request('/')]
  expect(own.headers.get('x-middleware-rewrite')).toBe(strangers.headers.get('x-middleware-rewrite'))
  expect(own.headers.get('cache-control')).toBe('private, no-store')
  expect(strangers.headers.has('cache-control')).toBe(false)
  expect(phone.cookies.theme).toBe('dark')
})

test('a shared page is made without the account, and other pages with it', async () => {
  captureWarnings()
  const { saved, device } = app({
    sharedPaths: ['/pricing'],
    inner: () => NextResponse.next({ headers: { 'cache-control': 'private' } }),
  })
  saved.ann = { theme: 'dark' }
  const phone = device({ user: 'ann' })
  await phone.request('/pricing', {}, { 'x-tincture-choice': 'theme=; palette=' })
  expect(phone.cookies).toEqual({ user: 'ann' })
  expect(await phone.open()).toBe('dark')
})

test('a mode that cannot do it refuses the config', () => {
  const account = { load: () => null, save() {} }
  expect(() => defineTheming({ rendering: 'static', account })).toThrow(/account.*has no middleware/)
  expect(() => defineTheming({ account: { load: account.load } })).toThrow(/account\.save/)
  for (const rendering of ['static', 'cached'])
    expect(() => defineTheming({ rendering, embedPaths: ['/widget'] })).toThrow(
      /embedPaths.*cannot read \?theme=/,
    )
})

test('however people share devices, each account and each page has what that person chose last', async () => {
  const step = fc.record({
    at: fc.nat(1),
    user: fc.constantFrom('ann', 'bob', undefined),
    theme: fc.constantFrom('light', 'dark', '', undefined, undefined),
  })
  const { saved, device } = app()
  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 12 }), async (steps) => {
      for (const id in saved) delete saved[id]
      const devices = [device(), device()]
      const chosen = {}
      for (const { at, user, theme } of steps) {
        devices[at].cookies.user = user
        if (theme !== undefined) await devices[at].choose(theme)
        if (theme !== undefined && user) chosen[user] = { theme: theme || null }
        const shown = await devices[at].open()
        if (chosen[user]?.theme) expect(shown).toBe(chosen[user].theme)
        expect(saved).toEqual(chosen)
      }
    }),
    { numRuns: 60 },
  )
})
