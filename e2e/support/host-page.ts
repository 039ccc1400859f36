import { build } from 'esbuild'
import { defineTheming } from '../../lib'
import { createEditorHandler } from '../../lib/editor/server'
import { compileEditorCss } from '../../scripts/package/editor-css.mjs'

const ORIGIN = 'http://localhost'
const CSP = "default-src 'self'; style-src 'self' 'nonce-abc'; img-src 'self' data:; frame-ancestors 'none'"

let built
function buildOnce() {
  const entryPoints = ['e2e/support/editor-host.tsx']
  return (built ??= Promise.all([
    build({ entryPoints, bundle: true, write: false, jsx: 'automatic', logLevel: 'error' }),
    compileEditorCss(),
  ]))
}

function memoryStorage(revisions) {
  return {
    load: () => revisions[0],
    save: (_, next) => !!revisions.unshift(next),
    history: {
      list: (_, { limit, offset }) => revisions.slice(offset, offset + limit),
      get: (_, number) => revisions.find(({ revision }) => revision === number),
    },
    putAsset() {},
    getAsset() {},
  }
}

/** Opens the editor in another app's form, under a strict policy, with the real handler behind it. */
export async function openHost(page, options = {}) {
  const { props = {}, config = {}, brands = [{ color: '#e11d48' }], css = '', head = '', html = '' } = options
  const [{ outputFiles }, editorCss] = await buildOnce()
  const stamp = { author: 'jo@acme.test', savedAt: '2030-03-04T12:00:00Z' }
  const revisions = brands.map((brand, index) => ({ brand, revision: index + 1, ...stamp })).reverse()
  const host = {
    revisions,
    session: 'session' in options ? options.session : { tenant: 'acme', author: stamp.author },
  }
  const tenants = ({ id }) =>
    id === 'acme' ? { id, name: 'Acme', allow: options.allow, brand: revisions[0]?.brand } : undefined
  const theming = defineTheming({ tenants, ...config })
  const handler = createEditorHandler(theming, {
    authorize: () => host.session,
    storage: memoryStorage(revisions),
  })
  const files = {
    '/': [
      'text/html; charset=utf-8',
      `<!doctype html><html lang="en" ${html}><title>Settings</title>${head}
      <link rel="stylesheet" href="/editor.css"><link rel="stylesheet" href="/host.css">
      <main id="app"><h1>Settings</h1><form action="/submitted">
        <p class="border p-3 flex text-sm"><label>Company <input name="company"></label> <button>Save</button></p>
        <div id="editor"></div>
      </form></main><script src="/host.js"></script>`,
    ],
    '/host.js': [
      'text/javascript; charset=utf-8',
      `window.editorProps = ${JSON.stringify(props)};${outputFiles[0].text}`,
    ],
    '/host.css': ['text/css', css],
    '/editor.css': ['text/css', editorCss],
  }

  await page.unrouteAll()
  await page.route(`${ORIGIN}/**`, async (route, request) => {
    const { pathname } = new URL(request.url())
    if (!pathname.startsWith('/api/brand')) {
      const [contentType, body] = files[pathname] ?? ['text/plain', '']
      return route.fulfill({ contentType, body, headers: { 'content-security-policy': CSP } })
    }
    const method = request.method()
    const headers = { ...(await request.allHeaders()), host: 'localhost' }
    const params = Promise.resolve({ path: pathname.split('/').slice(3) })
    const response = await handler[method](
      new Request(request.url(), { method, headers, body: request.postDataBuffer() }),
      { params },
    )
    await route.fulfill({
      status: response.status,
      headers: Object.fromEntries(response.headers),
      body: await response.text(),
    })
  })
  await page.goto(ORIGIN)
  return host
}
