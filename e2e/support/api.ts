import { expect } from '@playwright/test'
import Ajv from 'ajv/dist/2020.js'
import { description } from '../../lib/api/openapi/description'
import { OPERATOR_TOKEN } from './ports'
import { send } from './sites'

export const BEARER = { authorization: `Bearer ${OPERATOR_TOKEN}` }

const ajv = new Ajv({ strict: false })
const { paths, components } = JSON.parse(JSON.stringify(description))
const validators = new Map()

function faultsOf(schema, value) {
  if (!validators.has(schema)) validators.set(schema, ajv.compile({ ...schema, components }))
  const validate = validators.get(schema)
  return validate(value) ? [] : validate.errors
}

/** Fails unless the OpenAPI description declares a response's status, headers and body. Adds its parsed `json`. */
export function described(method, url, response) {
  const { pathname } = new URL(url)
  const path = Object.keys(paths).find((one) => RegExp(`^${one.replace(/{\w+}/g, '[^/]+')}$`).test(pathname))
  const declared = paths[path]?.[method.toLowerCase()]?.responses[response.status]
  const label = `${method} ${pathname} answered ${response.status} ${response.text.slice(0, 200)}`
  expect(declared, label).toBeDefined()
  for (const name of Object.keys(declared.headers ?? {}))
    expect(response.headers[name.toLowerCase()], `${name} of ${label}`).toBeTruthy()
  if (pathname.startsWith('/api/')) expect(response.headers['cache-control'], label).toBe('no-store')
  if (!declared.content) {
    expect(response.text, label).toBe('')
    return response
  }
  const type = response.headers['content-type'].split(';')[0]
  expect(Object.keys(declared.content), label).toContain(type)
  if (type !== 'application/json') return response
  const json = JSON.parse(response.text)
  expect(faultsOf(declared.content[type].schema, json), label).toEqual([])
  return { ...response, json }
}

export async function call(url, { method = 'GET', headers = {}, body = undefined } = {}) {
  const isRaw = body === undefined || typeof body === 'string' || Buffer.isBuffer(body)
  const response = described(
    method,
    url,
    await send(url, { method, headers, body: isRaw ? body : JSON.stringify(body) }),
  )
  // What the API accepts, its description must allow.
  if (!isRaw && response.status < 300) expect(faultsOf(components.schemas.TenantInput, body)).toEqual([])
  return response
}

/** The operator's calls to an instance. A path is what follows `/api/tenants`. */
export function tenantsOf(instance) {
  const request = (method, path, headers, body = undefined) =>
    call(instance.url('', `/api/tenants${path}`), { method, headers: { ...BEARER, ...headers }, body })
  return {
    get: (path, headers = {}) => request('GET', path, headers),
    put: (path, body, headers = {}) => request('PUT', path, headers, body),
    post: (path, headers = {}) => request('POST', path, headers),
    delete: (path, headers = {}) => request('DELETE', path, headers),
  }
}

/** A tenant that shows in its CSS as `--radius:${pixels}px`. */
export const rounded = (pixels, more = {}) => ({
  name: 'Rounded',
  brand: { tokens: { radius: `${pixels}px` } },
  ...more,
})
