import { expect, test } from '@playwright/test'
import { startDns } from '../lib/testing/dns'
import { startPostgres } from '../lib/testing/postgres'
import { violationsOf } from './support/axe'
import { html, open, press } from './support/browser'
import { startCaddy } from './support/caddy'
import { expectLive } from './support/editor'
import { startInstance } from './support/instance'
import { send } from './support/sites'
import { addMember, ask, OPERATOR, signIn } from './support/studio'

test.use({ ignoreHTTPSErrors: true, permissions: ['clipboard-read', 'clipboard-write'] })

const DOMAIN = 'globex.test'
let servers = []
const started = async (starting) => servers[servers.push(await starting) - 1]
test.afterEach(async () => {
  for (const server of servers.reverse()) await (server.remove ?? server.stop)()
  servers = []
})

/** The record as a customer would enter it, by its two copy buttons. */
async function copyRecord(page, type, name) {
  async function copy(part) {
    const button = page.getByRole('button', { name: `Copy the ${part} of the ${type} record for ${name}` })
    await button.click()
    await expect(button).toHaveText('Copied')
    return page.evaluate(() => navigator.clipboard.readText())
  }
  const host = await copy('host')
  return { type, name: host === '@' ? DOMAIN : `${host}.${DOMAIN}`, value: await copy('value') }
}

for (const database of ['SQLite', 'PostgreSQL']) {
  test(`an editor connects a domain that a squatter has claimed, behind Caddy, on ${database}`, async ({
    page,
    context,
  }) => {
    const dns = await started(startDns())
    const postgres = database === 'PostgreSQL' && (await started(startPostgres()))
    const app = await started(
      startInstance({
        DNS_SERVERS: dns.address,
        ...(postgres && { DATABASE_URL: await postgres.createDatabase() }),
      }),
    )
    const caddy = await started(startCaddy(`127.0.0.1:${app.port}`))
    const claims = (id, path = '', body = undefined) =>
      ask(app, 'POST', `/api/tenants/${id}/domain-claims${path}`, body)
    expect(await claims('initech', '', { domain: DOMAIN })).toMatchObject({
      status: 201,
      json: { status: 'pending' },
    })

    await signIn(context, app, await addMember(app, 'jo@globex.test', 'globex'))
    await open(page, app.url('', '/studio/tenants/globex'))
    await press(page, 'Domains')
    const field = page.getByRole('textbox', { name: 'Domain', exact: true })
    await field.fill('co.uk')
    await field.press('Enter')
    await expect(field).toHaveAccessibleDescription(/co\.uk is shared by many owners/)
    await field.fill('https://Globex.test/')
    await press(page, 'Add domain')
    const card = page.getByRole('listitem', { name: DOMAIN })
    await expect(card).toBeFocused()
    const status = card.getByRole('status')
    await expect(status).toContainText('Waiting for proof')
    const proof = await copyRecord(page, 'TXT', `_tincture.${DOMAIN}`)
    const pointers = [await copyRecord(page, 'A', DOMAIN), await copyRecord(page, 'CNAME', `www.${DOMAIN}`)]

    await dns.set([{ ...proof, name: `${proof.name}.${DOMAIN}` }, ...pointers])
    await press(page, 'Check now')
    await expect(status).toContainText(`The TXT record is at _tincture.${DOMAIN}.${DOMAIN}`)
    if (!postgres) expect(await violationsOf(page)).toEqual([])
    expect((await send(`http://${DOMAIN}:${app.port}/`)).status).toBe(404)
    for (const host of [DOMAIN, `www.${DOMAIN}`])
      await expect(send(caddy.url(host))).rejects.toThrow(/alert internal error/)

    await dns.set([proof, { type: 'A', name: DOMAIN, value: '192.0.2.9' }])
    expect((await claims('initech', `/${DOMAIN}/check`)).json.status).toBe('pending')
    await press(page, 'Check now')
    await expect(status).toContainText(`${DOMAIN} still points to 192.0.2.9`)
    await expect(card.getByRole('img', { name: 'Found' })).toHaveCount(1)
    await expect(card.getByRole('button', { name: 'Make primary' })).toBeHidden()
    for (const host of [DOMAIN, `www.${DOMAIN}`]) expect((await send(caddy.url(host))).tenant).toBe('globex')

    // The page sees this by itself.
    await page.clock.install()
    await dns.set([proof, ...pointers])
    await expect(async () => {
      await page.clock.fastForward(15_000)
      await expect(status).toContainText('Live', { timeout: 500 })
    }).toPass()

    await expect(card.getByRole('link', { name: 'Visit' })).toHaveJSProperty(
      'href',
      `http://${DOMAIN}:${app.port}/`,
    )
    await press(page, 'Make primary')
    await page.getByRole('dialog').getByRole('button', { name: 'Make primary' }).click()
    await expect(status).toContainText('Primary')
    const visitor = await context.newPage()
    await visitor.goto(caddy.url(`www.${DOMAIN}`, '/components?from=www'))
    await expect(visitor).toHaveURL(caddy.url(DOMAIN, '/components?from=www'))
    await expect(html(visitor)).toHaveAttribute('data-tenant', 'globex')
    await visitor.close()

    // Those changes were revisions that the open draft has not seen.
    await press(page, 'Back to editing')
    await page.getByRole('textbox', { name: 'Brand colour' }).fill('#1d4ed8')
    await press(page, 'Publish')
    await expectLive(page)
    await page.reload()
    await expect(page.getByRole('link', { name: 'Open site' })).toHaveAttribute(
      'href',
      `http://${DOMAIN}:${app.port}/`,
    )

    // The domain is sold, and its new owner proves it.
    await dns.set((await claims('acme', '', { domain: DOMAIN })).json.records)
    expect((await claims('acme', `/${DOMAIN}/check`)).json.status).toBe('verified')
    expect([(await send(caddy.url(DOMAIN))).tenant, (await send(app.url('globex'))).tenant]).toEqual([
      'acme',
      'globex',
    ])
    await page.goto(app.url('', '/studio/tenants/globex/history'))
    await expect(page.getByText(`${DOMAIN} moved to another site`)).toBeVisible()
  })
}

test("an operator is asked before another tenant's domain is moved", async ({ page, context }) => {
  const dns = await started(startDns())
  const app = await started(startInstance({ DNS_SERVERS: dns.address }))
  await signIn(context, app, await addMember(app, OPERATOR))
  await ask(app, 'PUT', '/api/tenants/holder', { name: 'Holder', domains: ['held.test'] })
  await ask(app, 'PUT', '/api/tenants/taker', { name: 'Taker' })
  await open(page, app.url('', '/studio/tenants/taker/settings'))
  await page.getByRole('textbox', { name: 'Domain', exact: true }).fill('held.test')
  await press(page, 'Add domain')
  const card = page.getByRole('listitem', { name: 'held.test' })
  await expect(card).toContainText('This domain now shows holder.')
  const { claims } = (await ask(app, 'GET', '/api/tenants/taker/domain-claims')).json
  await dns.set(claims[0].records)
  await press(page, 'Check now')
  await press(page, 'Move here')
  expect((await ask(app, 'GET', '/api/tenants/holder')).json.domains).toEqual(['held.test'])
  await page
    .getByRole('dialog', { name: 'Move held.test from holder?' })
    .getByRole('button', { name: 'Move here' })
    .click()
  await expect(card).toContainText('Live')
})
