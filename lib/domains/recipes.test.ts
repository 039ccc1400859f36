import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { transformSync } from 'esbuild'
import { expect, onTestFinished, test } from 'vitest'

const SHOP = 'shop.acme.test'

/** Runs a file of examples/recipes, with a `fetch` that reaches only a local mock of `origin`. */
async function recipe(file, origin, env, answer) {
  const server = createServer(async (request, response) => {
    const body = await text(request)
    const [status, json] = answer({
      route: `${request.method} ${request.url}`,
      body: body && JSON.parse(body),
      isAllowed: request.headers.authorization === 'Bearer token',
    })
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(json))
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => void server.close())

  function fetchMock(url, init) {
    const asked = new URL(url)
    expect(asked.origin).toBe(origin)
    return fetch(`http://127.0.0.1:${server.address().port}${asked.pathname}${asked.search}`, init)
  }
  const source = readFileSync(new URL(`../../examples/recipes/${file}.ts`, import.meta.url), 'utf8')
  const { code } = transformSync(source, { loader: 'ts', format: 'iife', globalName: 'recipe' })
  const { onChange } = new Function('fetch', 'process', `${code}; return recipe`)(fetchMock, { env })
  return (type, domain = SHOP) =>
    onChange({ type, domain, tenant: 'acme', signal: new AbortController().signal })
}

test('the Vercel recipe adds and removes a domain, twice over, and passes on what Vercel asks for', async () => {
  const project = new Map()
  let hasOwnProof = false
  const refusal = (status, message) => [status, { error: { message } }]
  const env = { VERCEL_TOKEN: 'token', VERCEL_PROJECT_ID: 'prj', VERCEL_TEAM_ID: 'team' }
  const tell = await recipe('vercel', 'https://api.vercel.com', env, ({ route, body, isAllowed }) => {
    if (!isAllowed) return refusal(403, 'Not authorized')
    if (route === 'POST /v10/projects/prj/domains?teamId=team') {
      const { name } = body
      if (project.has(name)) return refusal(400, 'The domain already exists')
      const verification = [{ type: 'TXT', domain: '_vercel.other.test', value: 'vc-domain-verify=1' }]
      project.set(name, name === SHOP ? { name, verified: true } : { name, verified: false, verification })
      return [200, project.get(name)]
    }
    const [, method, name, verify] =
      /^(\w+) \/v9\/projects\/prj\/domains\/([^/]+)(\/verify)?\?teamId=team$/.exec(route)
    if (!project.has(name)) return refusal(404, 'Not found')
    if (verify && !hasOwnProof) return refusal(400, 'Missing TXT record')
    if (verify) project.set(name, { name, verified: true })
    if (method === 'DELETE') project.delete(name)
    return [200, project.get(name) ?? {}]
  })

  for (const [type, names] of [
    ['live', [SHOP]],
    ['live', [SHOP]],
    ['removed', []],
    ['removed', []],
  ]) {
    await tell(type)
    expect([...project.keys()]).toEqual(names)
  }
  await expect(tell('live', 'other.test')).rejects.toThrow(
    'TXT record at _vercel.other.test with vc-domain-verify=1',
  )
  hasOwnProof = true
  await tell('live', 'other.test')
  expect(project.get('other.test').verified).toBe(true)
  env.VERCEL_TOKEN = 'expired'
  await expect(tell('removed')).rejects.toThrow('Not authorized')
})

test('the Cloudflare recipe adds, validates again and removes a hostname, and no other', async () => {
  const other = { id: 'a', hostname: `old.${SHOP}`, ssl: { status: 'active' } }
  let hostnames = [other]
  const writes = []
  const env = { CLOUDFLARE_TOKEN: 'token', CLOUDFLARE_ZONE_ID: 'zone' }
  const tell = await recipe('cloudflare', 'https://api.cloudflare.com', env, ({ route, body, isAllowed }) => {
    if (!isAllowed) return [403, { success: false, errors: [{ message: 'Authentication error' }] }]
    const action = route.replace('/client/v4/zones/zone/custom_hostnames', '').trim()
    if (action === `GET ?hostname=${SHOP}`) return [200, { success: true, result: hostnames }]
    writes.push([action, body])
    if (action === 'POST')
      hostnames.push({ id: 'b', hostname: body.hostname, ssl: { status: 'pending_validation' } })
    if (action === 'PATCH /b') hostnames[1].ssl.status = 'active'
    if (action === 'DELETE /b') hostnames = [other]
    return [{ POST: 201, 'PATCH /b': 202 }[action] ?? 200, { success: true, result: { id: 'b' } }]
  })

  for (const type of ['live', 'live', 'live', 'removed', 'removed']) await tell(type)
  const ssl = { method: 'http', type: 'dv' }
  expect(writes).toEqual([
    ['POST', { hostname: SHOP, ssl }],
    ['PATCH /b', { ssl }],
    ['DELETE /b', ''],
  ])
  env.CLOUDFLARE_TOKEN = 'expired'
  await expect(tell('live')).rejects.toThrow('Authentication error')
})
