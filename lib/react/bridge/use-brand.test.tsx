import { renderToStaticMarkup } from 'react-dom/server'
import { expect, test } from 'vitest'
import { ThemeScope } from '../../../components'
import { ThemeProvider } from '../provider'
import { useBrand } from './use-brand'

const valuesOf = (light, dark) => ({ colors: { light: { '#4f46e5': light }, dark: { '#4f46e5': dark } } })
const themes = { light: 'light', dark: 'dark' }
const PAGE = {
  themes,
  brandValues: { '': valuesOf('#aa0000', '#ff8888'), moss: valuesOf('#00aa00', '#88ff88') },
}
const OTHER = { tenant: 'b', themes, system: themes, css: '', values: valuesOf('#0000aa', '#8888ff') }

const Color = () => <i>{useBrand().recolor('#4f46e5')}</i>
const colorIn = (markup) => /<i>(.*)<\/i>/.exec(renderToStaticMarkup(markup))[1]

test.each([
  ['the brand', {}, {}, '#aa0000'],
  ['the saved theme', { saved: 'dark' }, {}, '#ff8888'],
  ['the saved palette', { palette: 'moss' }, {}, '#00aa00'],
  ["a scope's theme", {}, { theme: 'dark' }, '#ff8888'],
  ["a scope's brand", { palette: 'moss' }, { brand: OTHER }, '#0000aa'],
])("the server's HTML has the colour for %s", (_, page, scope, expected) => {
  expect(
    colorIn(
      <ThemeProvider {...PAGE} {...page}>
        <ThemeScope {...scope}>
          <Color />
        </ThemeScope>
      </ThemeProvider>,
    ),
  ).toBe(expected)
})

test("with no provider, as in a test, it gives the app's own colour", () => {
  expect(colorIn(<Color />)).toBe('#4f46e5')
})
