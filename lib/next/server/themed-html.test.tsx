import { renderToStaticMarkup } from 'react-dom/server'
import { expect, test } from 'vitest'
import { useTheme } from '../../react/use-theme'
import { defineTheming } from '../../tenant/theming'
import { ThemeHead } from '../head/theme-head'
import { getTheme } from './get-theme'
import { ThemedHtml } from './themed-html'

const theming = defineTheming({ rendering: 'static', defaultTheme: 'dark', attribute: 'class' })

const render = async (children, props = {}) =>
  renderToStaticMarkup(await ThemedHtml({ theming, ...props, children }))

/** The tags of a document, with the theme's `<style>` standing for all that it adds. */
const outlineOf = (html) =>
  [...html.matchAll(/<(head|body|style|base|main)\b/g)].map(([, name]) => name).join(' ')

const Wrapper = ({ children }) => children
const Head = () => (
  <head>
    <base href="/" />
  </head>
)
const head = (
  <head>
    <base href="/" />
  </head>
)
const body = (
  <body>
    <main />
  </body>
)

test.each([
  ['no head', body, 'head style body main'],
  [
    'a head',
    <>
      {head}
      {body}
    </>,
    'head style base body main',
  ],
  [
    'an empty head',
    <>
      <head />
      {false}
      {body}
    </>,
    'head style body main',
  ],
  ['a provider around the body', <Wrapper key="1">{body}</Wrapper>, 'head style body main'],
  [
    'a provider around both',
    <Wrapper key="1">
      {head}
      {body}
    </Wrapper>,
    'head style base body main',
  ],
  [
    'a component after the body',
    <>
      {body}
      <Wrapper />
    </>,
    'head style body main',
  ],
  [
    'a component that renders the head',
    <>
      <Head />
      {body}
    </>,
    'head base body style main',
  ],
])(
  "with %s, the document has one head, and the theme's tags precede its content",
  async (_, children, outline) => {
    expect(outlineOf(await render(children))).toBe(outline)
  },
)

test("the tag has the app's attributes, then the tenant and the theme", async () => {
  expect(await render(body, { lang: 'en' })).toContain(
    '<html lang="en" data-tenant="default" data-theme="dark"',
  )
})

test("the app's attributes stay, except where the theme needs the attribute", async () => {
  const props = {
    lang: 'de',
    className: 'mine',
    style: { margin: 0 },
    'data-tenant': '7',
    'data-theme': 'light',
  }
  const [tag] = (await render(body, props)).match(/<html[^>]*>/)
  expect(Object.fromEntries([...tag.matchAll(/([\w-]+)="([^"]*)"/g)].map(([, ...pair]) => pair))).toEqual({
    lang: 'de',
    class: 'mine dark',
    style: 'margin:0',
    'data-tenant': '7',
    'data-theme': 'dark',
  })
})

test('a forced theme reaches the hook, and a nonce every tag that needs one', async () => {
  const Shown = () => <main>{useTheme().resolvedTheme}</main>
  const html = await render(
    <body>
      <Shown />
    </body>,
    { forcedTheme: 'light', nonce: 'abc' },
  )
  expect(html).toContain('<main>light</main>')
  expect(html.match(/<(style|script)\b[^>]* nonce="abc"/g)).toHaveLength(
    html.match(/<(style|script)\b/g).length,
  )
})

test('ThemeHead renders the same for a theme of which only its declared fields were picked', async () => {
  const theme = await getTheme(theming)
  const { tenant, client, nonce } = theme
  const whole = renderToStaticMarkup(<ThemeHead theme={theme} />)
  expect(whole).toContain('--primary:')
  expect(renderToStaticMarkup(<ThemeHead theme={{ tenant, client, nonce }} />)).toBe(whole)
})
