import { test as base, expect } from '@playwright/test'
import { BEARER } from './api'
import { startInstance } from './instance'
import { send } from './sites'

export const PASSWORD = 'correct horse battery'
export const OPERATOR = 'operator@example.test'

export const setupLinkOf = (app) => app.output().match(/http:\S+\/studio\/join\/\S+/)[0]
export const cookieOf = (response) => ({ cookie: response.headers['set-cookie'][0].split(';')[0] })

/** A JSON request to the root domain, by default with the operator token. */
export async function ask(app, method, path, body, headers = BEARER) {
  const text = body === undefined ? undefined : JSON.stringify(body)
  const length = text && { 'content-length': Buffer.byteLength(text) }
  const response = await send(app.url('', path), { method, body: text, headers: { ...length, ...headers } })
  const isJson = response.headers['content-type']?.includes('json')
  return { ...response, json: isJson ? JSON.parse(response.text) : undefined }
}

export function join(app, link, email, password = PASSWORD) {
  return ask(app, 'POST', '/api/studio/join', { token: link.split('/').at(-1), email, password }, {})
}

/** Invites someone, as an editor of `tenantId` or else an operator, and returns their sign-in's header. */
export async function addMember(app, email, tenantId) {
  const { json } = await ask(app, 'POST', '/api/studio/members', { email, tenantId })
  const joined = await join(app, json.url, email)
  expect(joined.status).toBe(204)
  return cookieOf(joined)
}

export async function signIn(context, app, { cookie }) {
  const [name, value] = cookie.split('=')
  await context.addCookies([{ name, value, url: app.url('') }])
}

/** `app` is one instance for each worker, so tests that write use tenants of their own. `page` is signed in to it. */
export const test = base.extend({
  app: [
    async ({}, use) => {
      const app = await startInstance()
      await use({ ...app, operator: await addMember(app, OPERATOR) })
      await app.stop()
    },
    { scope: 'worker' },
  ],
  context: async ({ context, app }, use) => {
    await signIn(context, app, app.operator)
    await use(context)
  },
})
