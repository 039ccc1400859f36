import { randomUUID } from 'node:crypto'
import { expect } from '@playwright/test'
import { ask } from './studio'

export const button = (page, name) => page.getByRole('button', { name, exact: true })
export const field = (page, name) => page.getByRole('textbox', { name, exact: true })
export const select = (page, name) => page.getByRole('combobox', { name, exact: true })
export const openTab = (page, name) => page.getByRole('tab', { name }).click()
export const expectLive = (page) => expect(page.getByText('Your brand is live.')).toBeVisible()

export const pane = (page, theme) =>
  page.getByRole('img', { name: `Preview of the ${theme} theme` }).locator('[data-theme]')
export const paneButton = (page, theme) => pane(page, theme).getByText('Get started')

/** Creates a tenant and opens its editor. */
export async function openEditor(page, app, brand = { color: '#e11d48' }) {
  const id = `t${randomUUID().slice(0, 8)}`
  const path = `/api/tenants/${id}`
  const tenant = {
    id,
    path,
    url: app.url('', `/studio/tenants/${id}`),
    read: async () => (await ask(app, 'GET', path)).json,
    write: (more) => ask(app, 'PUT', path, { name: 'Umbrella', brand, ...more }),
  }
  expect((await tenant.write()).status).toBe(201)
  await page.goto(tenant.url)
  await expect(field(page, 'Brand colour')).toBeEnabled()
  return tenant
}
