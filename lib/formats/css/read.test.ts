import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { importBrand, ImportError } from '..'

const read = (content, options) => importBrand([{ name: 'app.css', content }], options)
const tokenIn = ({ brand }, token = 'primary') =>
  Object.fromEntries(Object.entries(brand.themes).map(([name, { tokens }]) => [name, tokens[token]]))
// In these stylesheets `--p` is short for `--primary`.
const primaries = (css, options) => tokenIn(read(css.replaceAll('--p:', '--primary:'), options))
const notesOf = (css, options) => read(css, options).report.notes.join('\n')

describe('the cascade', () => {
  test.each([
    ['the later rule', ':root{--p:red} :root{--p:green}'],
    ['specificity', ':root{--p:green} html{--p:red}'],
    [':where() has no specificity', 'html{--p:green} :where(:root){--p:red}'],
    [':is() has that of its strongest argument', ':is(html,#x){--p:green} :root{--p:red}'],
    ['!important', 'html{--p:green!important} :root{--p:red}'],
    ['unlayered rules', 'html{--p:green} @layer base{:root{--p:red}}'],
    ['declared layer order', '@layer a,b; @layer b{html{--p:green}} @layer a{:root{--p:red}}'],
    ['a layer over its sublayer', '@layer a{html{--p:green}} @layer a.b{:root{--p:red}}'],
    ['!important reverses layers', '@layer a{html{--p:green!important}} :root{--p:red!important}'],
    ["Tailwind v3's layers are not layers", '@tailwind base; html{--p:red} @layer base{:root{--p:green}}'],
    ['@theme is the weakest', '@layer base{:root{--p:green}} @theme{--p:red}'],
    ['var() is followed on the element that declares it', ':root{--x:green;--p:var(--x)} body{--x:red}'],
    ['and on body sees what body sets', ':root{--x:red} body{--x:green;--p:var(--x)}'],
    ['body hides html', 'body{--p:green} :root{--p:red!important}'],
    [':host', ':host{--p:green}'],
    ['no selector at all', '--p:green;'],
    ['@property', '@property --primary{syntax:"<color>";inherits:true;initial-value:green}'],
    ['@supports', ':root{--p:red} @supports (color:lab(0 0 0)){:root{--p:green}}'],
    ['@media screen', ':root{--p:red} @media only screen{:root{--p:green}}'],
    ['no-break spaces as indentation', ':root{\n\u00a0\u00a0--p:\u00a0green\u200b}'],
    ['comments', '// theme\n:root/* x */{--p:/* a, b */green/* c */}'],
  ])('%s', (_, css) => expect(primaries(css)).toEqual({ light: 'green' }))

  test.each([
    '@media print{:root{--p:red}}',
    '@media (min-width:40rem){:root{--p:red}}',
    '@media not (min-width:40rem){:root{--p:red}}',
    '@media (prefers-contrast:more){:root{--p:red}}',
    '@media (prefers-color-scheme:dark) and (prefers-contrast:more){:root{--p:red}}',
    '@supports not (color:lab(0 0 0)){:root{--p:red}}',
    '@keyframes a{to{--p:red}}',
    '.button{--p:red}',
    '.dark .button{--p:red}',
    '.button-dark{--p:red}',
    ':root{.card{--p:red}}',
    ':root:hover,:root::before,html>main{--p:red}',
  ])('%s does not count', (css) => expect(primaries(`:root{--p:green} ${css}`)).toEqual({ light: 'green' }))
})

describe('light and dark', () => {
  test.each([
    ':root{--p:red} .dark{--p:blue}',
    'html.dark{--p:blue} :root{--p:red}',
    'body{--p:red} .dark-mode{--p:blue}',
    ':root{--p:red} .dark body{--p:blue}',
    ':root{--p:red} [data-bs-theme="dark" i]{--p:blue}',
    ':root{--p:red} :root[dark]{--p:blue}',
    ':host{--p:red} :host(.dark){--p:blue}',
    ':root:not(.dark){--p:red} :where(.dark){--p:blue}',
    ':root{--p:red; &.dark{--p:blue}}',
    ':root{--p:red; .dark &{--p:blue}}',
    ':root{--p:red; @variant dark{--p:blue}}',
    '@custom-variant dark (&:is(.dark *)); :root{@variant dark{--p:blue} --p:red}',
    '@custom-variant dark (&:where(.night,.night *)); :root{--p:red} .night{--p:blue}',
    ':root{--p:red} @media (prefers-color-scheme:dark){:root:not([data-theme=light]){--p:blue}}',
    ':root{--p:red} @media not all and (prefers-color-scheme:light){:root{--p:blue}}',
    ':root{--p:blue} .light{--p:red}',
    ':root{--p:light-dark(red, blue)}',
    ':root{--a:red;--p:var(--a)} .dark{--a:blue}',
    '[data-theme=light]{--p:red} [data-theme=dark]{--p:blue}',
    ':root{--kit-primary:red} .kit-theme-dark{--kit-primary:blue}',
    '.ocean-light-theme{--p:red} .ocean-dark-theme{--p:blue}',
  ])('%s', (css) => expect(primaries(css)).toEqual({ light: 'red', dark: 'blue' }))

  test.each([
    '@theme inline{--color-primary:var(--primary)} :root{--radius:0} .dark{--p:blue}',
    ':root{--p:blue;--background:#111}',
    ':root{--p:blue;color-scheme:dark}',
  ])('only dark: %s', (css) => expect(primaries(css)).toEqual({ dark: 'blue' }))

  test('one file for each, told by name or by flag', () => {
    const files = (...names) =>
      names.map((name, at) => ({ name, content: `:root{--primary:${['blue', 'red'][at]}}` }))
    expect(tokenIn(importBrand(files('dark.css', 'light.css')))).toEqual({ light: 'red', dark: 'blue' })
    expect(tokenIn(importBrand(files('b.css', 'a.css'), { dark: 'b.css' }))).toEqual({
      light: 'red',
      dark: 'blue',
    })
    expect(importBrand(files('b.css', 'a.css')).report.notes[0]).toMatch(/a.css overrides b.css.*--dark/)
  })
})

describe('several themes', () => {
  const families = '.theme-sea{--primary:teal} .dark .theme-sea{--primary:aqua} .theme-sun{--primary:gold}'

  test('beside a default they are noted, and can be selected', () => {
    const css = `:root{--primary:red} ${families}`
    expect(notesOf(css)).toMatch(/sea, sun.*--select/)
    expect(primaries(css, { select: ['sea'] })).toEqual({ light: 'teal', dark: 'aqua' })
    expect(primaries(css, { light: 'sun', dark: 'sea' })).toEqual({ light: 'gold', dark: 'aqua' })
    expect(() => read(css, { select: ['see'] })).toThrow(/Did you mean "sea"/)
  })

  test('without a default the user must choose', () => {
    expect(() => read(families)).toThrow(
      /sea, sun. Choose with --select NAME, or with --light NAME and --dark/,
    )
  })

  test('more than a brand can hold are refused, not dropped', () => {
    const themes = Array.from(
      { length: 31 },
      (_, at) => `[data-theme=t${at}]{color-scheme:dark;--primary:blue}`,
    )
    const css = `:root{--primary:red}${themes.join('')}`
    expect(() => read(css)).toThrow(/33 themes.*can hold 32.*--select/)
    expect(primaries(css, { dark: 't3' })).toEqual({ light: 'red', dark: 'blue' })
  })

  test('data-theme with a color-scheme is a further theme, unless it is chosen', () => {
    const css = ':root{--primary:red} [data-theme=dusk]{color-scheme:dark;--primary:blue}'
    expect(read(css).brand.themes.dusk).toEqual({ scheme: 'dark', tokens: { primary: 'blue' } })
    expect(primaries(css, { dark: 'dusk' })).toEqual({ light: 'red', dark: 'blue' })
    expect(primaries(css, { select: ['dusk'] })).toEqual({ dark: 'blue' })
  })
})

describe('daisyUI', () => {
  const theme = (name, options, color) =>
    `@plugin "daisyui/theme"{name:"${name}";${options};--color-primary:${color}}`
  const [day, night] = [
    theme('day', 'color-scheme:light', 'red'),
    theme('night', 'color-scheme:"dark"', 'blue'),
  ]

  test.each([
    theme('night', 'prefersdark:true', 'blue') + theme('day', 'default:true', 'red'),
    `${day}${night}@plugin "daisyui"{themes:day --default,night --prefersdark}`,
    day + night,
  ])('v5: %s', (css) => expect(primaries(css)).toEqual({ light: 'red', dark: 'blue' }))

  test('its names map, and its --border is not a colour', () => {
    const css =
      '[data-theme=a]{color-scheme:light;--color-base-100:white;--color-base-300:gray;--border:1px;--color-error-content:pink}'
    expect(read(css).brand.themes.light.tokens).toEqual({
      background: 'white',
      border: 'gray',
      'destructive-foreground': 'pink',
    })
  })

  test('v4', () => {
    expect(primaries(':root{--b1:100% 0 0; --p :49% 0.2 275}')).toEqual({ light: 'oklch(49% 0.2 275)' })
  })
})

describe('values', () => {
  test.each([
    ['--p:220 50% 40%', 'hsl(220 50% 40%)'],
    ['--p:220deg, 50%, 40%, .5', 'hsl(220deg 50% 40% / .5)'],
    ['--p:0.6 0.2 20', 'oklch(0.6 0.2 20)'],
    ['--p:220 50 40', 'rgb(220 50 40)'],
    ['--p:220 50 40; color:hsl(var(--primary) / 1)', 'hsl(220 50 40)'],
    ['--p:1 0 0; color:rgb(var(--primary))', 'rgb(1 0 0)'],
    ['--h:220; --p:var(--h) 50% 40%', 'hsl(220 50% 40%)'],
    ['--p:var(--a, var(--b, rgb(1, 2, 3)))', 'rgb(1, 2, 3)'],
    ['--a:initial; --p:var(--a, red)', 'red'],
    ['--a:var(--a); --p:var(--a, red)', 'red'],
    ['--color-primary:red', 'red'],
    ['--main:red', 'red'],
  ])('%s', (css, light) => expect(primaries(`:root{${css}}`)).toEqual({ light }))

  test('a guess at the notation is reported', () => {
    expect(notesOf(':root{--primary:220 50 40}')).toContain('read as rgb()')
  })

  test('a font variable that is not defined is dropped, with a note', () => {
    const { brand, report } = read(
      ':root{--primary:red;--font-sans:var(--font-x), "A, B", serif} @theme inline{--font-sans:var(--font-sans);--font-mono:var(--font-y)}',
    )
    expect(brand.tokens).toEqual({ 'font-sans': '"A, B", serif' })
    expect(report.notes.join()).toMatch(/--font-x is not defined.*--font-y is not defined/)
  })

  test('a cycle is named, whatever its fallbacks', () => {
    expect(() => read(':root{\n--primary:var(--a, red);--a:var(--primary, blue)}')).toThrow(
      /^app.css:2: .*--primary → --a → --primary/,
    )
  })
})

test('local imports are followed in their layer and media; packages and URLs are only noted', () => {
  const files = {
    'a.css': '@import "app.css"; :root{--primary:green;--accent:pink}',
    'b.css': ':root{--primary:blue}',
  }
  const opened = []
  const result = read(
    '@import "kit"; @import url(//cdn.test/c.css); @import "./a.css" layer(x); @import url(b.css) (prefers-color-scheme:dark); html{--primary:red}',
    { readFile: (path) => (opened.push(path), files[path]) },
  )
  expect(tokenIn(result)).toEqual({ light: 'red', dark: 'blue' })
  expect(tokenIn(result, 'accent').light).toBe('pink')
  expect(opened).toEqual(['a.css', 'b.css'])
  expect(result.report.notes[0]).toContain('"kit", "//cdn.test/c.css"')
})

describe('limits', () => {
  const chain = (length, value) =>
    Array.from({ length }, (_, at) => `--v${at + 1}:${value(`var(--v${at})`)};`)

  test.each([
    [`\n${'a{'.repeat(65)}`, /^app.css:2: Nested more than 64/],
    [`:root{--primary:${'('.repeat(1e5)}}`, /more than 64 levels/],
    [`@layer ${'a.'.repeat(1e5)}a;`, /more than 64 levels/],
    [`:root{--v0:red;${chain(1e4, String).join('')}}`, /more than 64 levels/],
    [`:root{--v0:red;${chain(1e4, String).reverse().join('')}}`, /more than 64 levels/],
    [`:root{--v0:red;${chain(60, (last) => `${last} ${last}`).join('')}--primary:var(--v60)}`, /longer than/],
    [`:root{--primary:${'a '.repeat(2e5)}}`, /more than 100000 parts/],
    [':root{\n--primary:red;\n', /^app.css:1: Not valid CSS: unclosed block/],
  ])('refusal %#', (css, message) => expect(() => read(css)).toThrow(message))

  test('nesting and imports cannot multiply the work', () => {
    expect(primaries(`:root{${'&&,&{'.repeat(60)}--p:red${'}'.repeat(61)}`)).toEqual({ light: 'red' })
    const file = (at) => (at < 50 ? `@import "${at + 1}.css";`.repeat(2) : ':root{--primary:red}')
    expect(primaries(file(0), { readFile: (path) => file(parseInt(path)) })).toEqual({ light: 'red' })
  })

  test('any CSS is read or refused with an ImportError', () => {
    const selector = fc.array(
      fc.constantFrom(
        ...':root .dark .a [ ] ( ) :not( & , > \\ " [data-theme=a] @media @layer @variant dark @theme @import @plugin'.split(
          ' ',
        ),
        ' ',
      ),
    )
    const declaration = fc.constantFrom(
      '--primary:red',
      '--primary:var(',
      '--a:var()',
      'color-scheme:dark',
      '--background:1 2 3',
      '--primary:light-dark()',
    )
    const rule = fc.tuple(selector, declaration).map(([parts, body]) => `${parts.join('')}{${body}}`)
    fc.assert(
      fc.property(fc.array(rule, { maxLength: 3 }), (rules) => {
        try {
          read(rules.join(''))
        } catch (error) {
          if (!(error instanceof ImportError)) throw error
        }
      }),
      { numRuns: 1000 },
    )
  })
})
