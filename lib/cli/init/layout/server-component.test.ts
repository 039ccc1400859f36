import { expect, test } from 'vitest'
import { init, layout, refusal } from '../../../testing/init'

const MENU = 'export const Menu = () => useState()[0]\n'
const client = (options, more = {}) => ({
  'app/layout.tsx': `'use client'\n\n${layout({ imports: "import { Menu } from './menu'", body: '<Menu />', ...options })}`,
  'app/menu.tsx': MENU,
  ...more,
})

test("a layout that does not need 'use client' hands it to its components", async () => {
  const { files } = await init(client())
  expect(files['app/layout.tsx']).toMatch(/^import.*<ThemedHtml/s)
  expect(files['app/menu.tsx']).toBe(`'use client'\n\n${MENU}`)
})

test.each([
  ['calls a hook', client({ html: 'dir={useDirection()}' })],
  ['passes a function', client({ body: '<Menu onOpen={() => {}} />' })],
  ["renders a package's provider", client({ imports: "import { Menu } from 'kit'" })],
  ['shares a component with a page', client({}, { 'app/page.tsx': "import './menu'" })],
])('a client layout that %s is left to its author', async (_, given) => {
  expect(await refusal(given)).toMatch(/^1 .*app\/layout.tsx is a Client Component/s)
})

test('a document that a Client Component also renders is left to its author', async () => {
  const user = "import Document from '@/document'\nexport default () => <Document />"
  const given = {
    'document.tsx': layout(),
    'app/layout.tsx': user,
    'app/global-error.tsx': `'use client'\n${user}`,
  }
  expect(await refusal(given)).toMatch(/^1 .*Take 'use client' out of app\/global-error.tsx/s)
})
