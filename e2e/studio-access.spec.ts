import { readdirSync, readFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { expect, test } from '@playwright/test'
import { ROUTES as API_ROUTES } from '../lib/api/routes'
import { ROUTES } from '../lib/editor/server/routes'
import { startPostgres } from '../lib/testing/postgres'
import { startInstance } from './support/instance'
import { send } from './support/sites'
import { addMember, ask, OPERATOR, PASSWORD } from './support/studio'

const TENANT = { name: 'Secret Co', brand: { color: '#e11d48' } }
const SVG =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"><path fill="red" d="M0 0h1v1H0z"/></svg>'
const FORM = '--x\r\nContent-Disposition: form-data; name="file"\r\n\r\n:root{--primary:red}\r\n--x--'
const GUEST = { email: 'guest@example.test', tenantId: 'own' }
const WHO = ['stranger', 'otherEditor', 'editor', 'operator']

// The status for a stranger, another tenant's editor, the right editor and an operator. [id] is the editor's tenant.
const ACCESS = [
  ['GET /studio', [307, 307, 307, 200]],
  ['GET /studio/account', [307, 200, 200, 200]],
  ['GET /studio/deleted', [307, 307, 307, 307]],
  ['GET /studio/operators', [307, 404, 404, 200]],
  ['GET /studio/tenants/[id]', [307, 404, 200, 200]],
  ['GET /studio/tenants/[id]/history', [307, 404, 200, 200]],
  ['GET /studio/tenants/[id]/settings', [307, 404, 404, 200]],
  ['GET /api/tenants', [401, 200, 200, 200]],
  ['GET /api/tenants/[id]', [401, 403, 200, 200]],
  ['PUT /api/tenants/[id]', [401, 403, 200, 200], TENANT],
  ['PUT /api/tenants/[id]', [401, 403, 403, 200], { ...TENANT, domains: ['new.test'] }],
  ['PUT /api/tenants/fresh', [401, 403, 403, 201], TENANT],
  ['GET /api/tenants/[id]/revisions', [401, 403, 200, 200]],
  ['GET /api/tenants/[id]/revisions/[revision]', [401, 403, 200, 200]],
  ['POST /api/tenants/[id]/revisions/[revision]/restore', [401, 403, 200, 200]],
  ['GET /api/studio/tenants/[id]', [401, 403, 200, 200]],
  ['PUT /api/studio/tenants/[id]', [401, 403, 200, 200], { brand: TENANT.brand }],
  ['GET /api/studio/tenants/[id]/revisions', [401, 403, 200, 200]],
  ['GET /api/studio/tenants/[id]/revisions/[revision]', [401, 403, 200, 200]],
  ['POST /api/studio/tenants/[id]/revisions/[revision]/restore', [401, 403, 200, 200]],
  ['POST /api/studio/tenants/[id]/logos', [401, 403, 201, 201], SVG],
  ['POST /api/studio/tenants/[id]/images', [401, 403, 201, 201], SVG],
  ['POST /api/studio/tenants/[id]/fonts', [401, 403, 422, 422], SVG],
  ['POST /api/studio/tenants/[id]/import', [401, 403, 200, 200], FORM],
  ['POST /api/studio/tenants/[id]/export', [401, 403, 200, 200], { brand: TENANT.brand }],
  ...['/api/tenants/[id]', '/api/studio/tenants/[id]'].flatMap((tenant) => [
    [`POST ${tenant}/previews`, [401, 403, 201, 201], { brand: TENANT.brand }],
    [`GET ${tenant}/previews`, [401, 403, 200, 200]],
    [`DELETE ${tenant}/previews/[preview]`, [401, 403, 404, 404]],
    [`GET ${tenant}/domain-claims`, [401, 403, 200, 200]],
    [`POST ${tenant}/domain-claims`, [401, 403, 201, 200], { domain: 'own.test' }],
    [`GET ${tenant}/domain-claims/[domain]`, [401, 403, 200, 200]],
    [`POST ${tenant}/domain-claims/[domain]/check`, [401, 403, 200, 200]],
    [`PUT ${tenant}/primary-domain`, [401, 403, 204, 204], { domain: null }],
    [`DELETE ${tenant}/domain-claims/[domain]`, [401, 403, 204, 404]],
  ]),
  ['PUT /api/studio/password', [401, 422, 422, 422], { currentPassword: PASSWORD, newPassword: 'short' }],
  ['POST /api/studio/members', [401, 403, 403, 201], GUEST],
  ['POST /api/studio/members', [401, 403, 403, 201], { email: 'second@example.test' }],
  ['DELETE /api/studio/members', [401, 403, 403, 204], GUEST],
  ['DELETE /api/tenants/[id]', [401, 403, 403, 204]],
]
// What lets people in. studio-sign-in.spec.ts tests these.
const SIGN_IN_ROUTES = [
  'GET /studio/sign-in',
  'GET /studio/join/[token]',
  'POST /api/studio/join',
  'POST /api/studio/session',
  'DELETE /api/studio/session',
]

const sourcesIn = (...folders) =>
  folders.flatMap((folder) =>
    readdirSync(folder, { recursive: true })
      .filter((file) => /\.tsx?$/.test(file))
      .map((file) => `${folder}/${file}`),
  )
const read = (file) => readFileSync(file, 'utf8')

const routesIn = (table, mount) =>
  Object.entries(table).flatMap(([path, handlers]) =>
    Object.keys(handlers).map(
      (method) => `${method} ${mount}${path.replace(/:(\w+)/g, '[$1]').replace(/\/$/, '')}`,
    ),
  )

function routesOf(file) {
  const path = dirname(file).slice('app'.length)
  if (file.endsWith('/page.tsx')) return [`GET ${path}`]
  if (!file.endsWith('/route.ts')) return []
  if (read(file).includes('createApiHandler')) return routesIn(API_ROUTES, dirname(path))
  if (read(file).includes('createEditorHandler')) return routesIn(ROUTES, dirname(path))
  return read(file)
    .match(/\b(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)\b/g)
    .map((method) => `${method} ${path}`)
}

test('the table has every page and route, and there is no Server Action to miss', () => {
  const files = sourcesIn('app/studio', 'app/api/studio', 'app/api/tenants')
  const listed = new Set([...ACCESS.map(([route]) => route.replace('fresh', '[id]')), ...SIGN_IN_ROUTES])
  expect(files.flatMap(routesOf).sort()).toEqual([...listed].sort())
  const mounted = sourcesIn('components/ui', 'lib/accounts', 'lib/editor')
  expect([...files, ...mounted].filter((file) => read(file).includes('use server'))).toEqual([])
})

async function checkTable(app) {
  await ask(app, 'PUT', '/api/tenants/own', TENANT)
  const cookies = {
    stranger: {},
    otherEditor: await addMember(app, 'other@example.test', 'acme'),
    editor: await addMember(app, 'editor@example.test', 'own'),
    operator: await addMember(app, OPERATOR),
  }
  for (const [route, statuses, given] of ACCESS) {
    const [method, pattern] = route.split(' ')
    const path = pattern
      .replace('[id]', 'own')
      .replace('[revision]', '1')
      .replace('[domain]', 'own.test')
      .replace('[preview]', 'none')
    const body = typeof given === 'object' ? JSON.stringify(given) : given
    const type = given === FORM ? 'multipart/form-data; boundary=x' : 'application/json'
    const request = (headers, tenant = '') =>
      send(app.url(tenant, path), {
        method,
        body,
        headers: { ...headers, ...(body && { 'content-length': body.length, 'content-type': type }) },
      })

    expect((await request(cookies.operator, 'acme')).status, `${route} on a tenant's host`).toBe(404)
    if (path.startsWith('/api/')) {
      for (const from of [
        { origin: app.url('acme', '') },
        { origin: 'null' },
        { 'sec-fetch-site': 'same-site' },
      ])
        expect((await request({ ...cookies.operator, ...from })).status, `${route} from another origin`).toBe(
          403,
        )
    } else {
      // A navigation asks for the page alone, as data.
      for (const who of WHO.slice(0, 2))
        expect(
          (await send(app.url('', `${path}?_rsc`), { headers: { ...cookies[who], rsc: '1' } })).text,
        ).not.toContain(TENANT.name)
    }
    for (const [index, who] of WHO.entries()) {
      const { status, text } = await request({ ...cookies[who], origin: app.url('', '') })
      expect(status, `${route} as ${who}: ${text.slice(0, 200)}`).toBe(statuses[index])
      if (index < 2) expect(text, `${route} as ${who}`).not.toContain(TENANT.name)
    }
  }

  // A tenant's editors do not come back with its id.
  await ask(app, 'PUT', '/api/tenants/own', TENANT)
  expect((await ask(app, 'GET', '/api/tenants/own', undefined, cookies.editor)).status).toBe(401)
}

for (const database of ['SQLite', 'PostgreSQL']) {
  test(`each page and route lets in only whom it should, on ${database}`, async () => {
    const postgres = database === 'PostgreSQL' ? await startPostgres() : undefined
    const app = await startInstance(postgres && { DATABASE_URL: await postgres.createDatabase() })
    try {
      await checkTable(app)
    } finally {
      await app.stop()
      await postgres?.remove()
    }
  })
}
