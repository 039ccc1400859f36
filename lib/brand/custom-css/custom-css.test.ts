import { readFileSync } from 'node:fs'
import { tokenize, TokenType } from '@csstools/css-tokenizer'
import fc from 'fast-check'
import postcss from 'postcss'
import { describe, expect, test } from 'vitest'
import { resolveBrand } from '../resolve'
import { parseCustomCss } from './parse'
import { writeCustomCss } from './write'

const UPLOAD = `/api/brand/assets/${'ab12'.repeat(16)}.webp`
const OUTSIDE = 'https://elsewhere.test/a.png'
const START = '@media all,tincture-custom{'

const faultsOf = (css) => parseCustomCss(css).faults
const written = (css, system = false, isForced = false) =>
  writeCustomCss(css, system, isForced).slice(START.length, -1)

describe('honest CSS', () => {
  test.each([
    ['a { color: red }', 'a{color: red;}'],
    ['\ufeff@charset "utf-8";\r\na{b:c}', 'a{b:c;}'],
    ['/* </style> */ a/**/.b{margin:0/**/1px;;}', 'a/**/.b{margin:0/**/1px;}'],
    ['a{\u00a0\u00a0color:red}', 'a{color:red;}'],
    ['a{*zoom:1;--empty: ;--block:{a:b}}', 'a{--empty: ;--block:{a:b};}'],
    [
      'a{b:hover{c:d}& > e{f:g}@media (width<=9px){h:i}}',
      'a{b:hover{c:d;}& > e{f:g;}@media (width<=9px){h:i;}}',
    ],
    ['.w-1\\/2,.\\31 0,.a\\<\\/style,.é😀{a:b}', '.w-1\\2f 2,.\\31 0,.a\\3c \\2f style,.é😀{a:b;}'],
    [`a{content:'</style>"'}`, 'a{content:"\\3c /style\\3e \\22 ";}'],
    ['@layer a,b;', '@layer a,b;'],
    [
      `a{background:URL( ${UPLOAD} );filter:url(#blur)}`,
      `a{background:url("${UPLOAD}");filter:url("#blur");}`,
    ],
  ])('%j is written as %s', (css, expected) => {
    expect(faultsOf(css)).toEqual([])
    expect(written(css)).toBe(expected)
  })

  test.each([
    `a{background:image-set("${UPLOAD}" 1x type("image/webp"),linear-gradient(var(--a),red) 2x)}`,
    `@font-face{font-family:"A";src:local("A"),url('${UPLOAD}') format("woff2");unicode-range:U+0-7F,U+4??}`,
    `a[href^="https://"]:not([title="url(x)"])::after{content:attr(url) counters(a,".") var(--b,"${OUTSIDE}")}`,
    '@property --a{syntax:"<length>";inherits:false;initial-value:0}@keyframes a{from{a:b}50.5%{a:c}}',
    '@page :first{@top-left{content:"a"}}@supports selector(:has(a)){@container (width>1px){a{b:c}}}',
  ])('%s is accepted', (css) => expect(faultsOf(css)).toEqual([]))

  test.each(['bootstrap/dist/css/bootstrap.css', '@picocss/pico/css/pico.css'])(
    'every declaration of %s survives, but for its data URLs',
    (file) => {
      const listOf = (root) => {
        const found = []
        root.walkDecls(({ prop, value }) =>
          found.push(prop + value.replace(/(["']).*?\1|\s|\/\*.*?\*\//g, '')),
        )
        return found
      }
      const root = postcss.parse(readFileSync(`node_modules/${file}`, 'utf8'))
      root.walkDecls((declaration) => void (declaration.value.includes('url(') && declaration.remove()))
      const rules = root.nodes.map(String)
      expect(rules.flatMap(faultsOf)).toEqual([])
      expect(listOf(postcss.parse(rules.map((rule) => written(rule)).join('')))).toEqual(listOf(root))
    },
  )
})

test.each([
  ['@import "a.css";', 'css-import'],
  ['@\\69 MPORT url(a.css);', 'css-import'],
  ['@media print{@import "a.css";}', 'css-import'],
  [`@namespace url(${OUTSIDE});`, 'css-at-rule'],
  ['@function --a(){result:"b"}', 'css-at-rule'],
  [`a{b:url(${OUTSIDE})}`, 'css-address'],
  [`a{b:u\\72/**/ l(x) \\75 rl(//elsewhere.test)}`, 'css-address'],
  ['a{b:url(data:image/png;base64,AAAA)}', 'css-address'],
  ['a{b:url(/api/sign-out)}', 'css-address'],
  ['a{b:url()}', 'css-address'],
  [`a{b:url(/${UPLOAD})}`, 'css-address'],
  [`a{b:url(/go?to=${UPLOAD})}`, 'css-address'],
  [`a{b:url(/a/..${UPLOAD})}`, 'css-address'],
  [`a{b:url(${UPLOAD.replace('ab12', '\\61 b12')})}`, 'css-address'],
  [`a{--b:{c:[url(${OUTSIDE})]}}`, 'css-address'],
  [`a{b:-webkit-image-set("${OUTSIDE}" 1x)}`, 'css-address'],
  [`a{b:var(--c,src("${OUTSIDE}"))}`, 'css-address'],
  [`a{b:not-yet-invented("${OUTSIDE}")}`, 'css-address'],
  [`@font-face{src:url(${OUTSIDE})}`, 'css-address'],
  [`@property --a{syntax:"<url>";initial-value:url(${OUTSIDE})}`, 'css-address'],
  [`a{--b:"${OUTSIDE}";c:image-set(var(--b) 1x)}`, 'css-indirect'],
  [`a{b:image-set(if(else:"${OUTSIDE}") 1x)}`, 'css-indirect'],
  ['a{b:src(attr(c))}', 'css-indirect'],
  ['a{b:attr(c type(<image>))}', 'css-indirect'],
  ['a{b:expression(c)}', 'css-indirect'],
  ['a{b:url(var(--c))}', 'css-bad-url'],
  [`a{b:×url(${UPLOAD})}`, 'css-unexpected'],
  ['a{b:"\0"}', 'css-unexpected'],
  ['a{b:c}}d{e:f}', 'css-unexpected'],
  ['a{b:c}\\', 'css-unexpected'],
  ['<style>a{b:c}', 'css-html'],
  ['a{b:c</style>}', 'css-html'],
  ['<!-- a{b:c}', 'css-html'],
  ['a{b:c', 'css-unclosed'],
  ['a{b:calc(1}', 'css-unclosed'],
  ['a{b:"c}', 'css-unclosed'],
  ['a{b:"c\\', 'css-unclosed'],
  ['a{b:c}/* d', 'css-unclosed'],
  ['('.repeat(30_000), 'css-too-deep'],
  ['// a\nb{c:d}', 'css-line-comment'],
  ['color:red;', 'css-not-a-rule'],
  ['a{b:c}d', 'css-not-a-rule'],
  ['a{color red}', 'css-not-a-declaration'],
  ['a{color:red\nmargin:0}', 'css-semicolon'],
])('fault %# is refused with its line', (css, code) => {
  expect(faultsOf(`z{y:x}\r\n\r${css}`)[0]).toMatchObject({ code, line: 3 })
  expect(writeCustomCss(css, false)).toBe('')
})

test('a brand lists each fault with its line and reason', () => {
  expect(() => resolveBrand({ css: `@import "a";\na {\n  b: url(${OUTSIDE});\n}` })).toThrow(
    /css: Line 1: @import is not allowed.*\n {2}css: Line 3: "https:\/\/elsewhere.test\/a.png" is not one of your uploads/,
  )
})

test('the limit is 32 KB of UTF-8', () => {
  const comment = (text) => `/*${text}*/`
  expect(faultsOf(comment('a'.repeat(32_764)))).toEqual([])
  for (const text of ['a'.repeat(32_765), 'é'.repeat(16_383)])
    expect(() => resolveBrand({ css: comment(text) })).toThrow('css: The CSS is over the limit of 32 KB.')
})

test('a rule for a theme also applies where `system` stands for that theme', () => {
  expect(written('a{b:c}[data-theme="dusk"] a{b:d}', { light: 'light', dark: 'dusk' })).toBe(
    'a{b:c;}@media not all and (prefers-color-scheme:dark){[data-theme="dusk"] a{b:d;}}' +
      '@media (prefers-color-scheme:dark){:is([data-theme="dusk"],[data-theme=system]) a{b:d;}}',
  )
})

test('forcing leaves alone what may not be important', () => {
  expect(written('a{b:c;d:e!important}@keyframes a{to{b:c}}@font-face{b:c}', false, true)).toBe(
    'a{b:c!important;d:e!important;}@keyframes a{to{b:c;}}@font-face{b:c;}',
  )
})

describe('whatever the text', () => {
  const piece = fc.constantFrom(
    ...[
      'url(',
      'u',
      'rl(',
      'l(',
      '\\75',
      '\\72',
      '\\',
      'image-set(',
      'src(',
      'var(--a',
      'calc(',
      OUTSIDE,
      UPLOAD,
    ],
    ...[
      `"${OUTSIDE}"`,
      `"${UPLOAD}"`,
      '"',
      "'",
      '/**/',
      '/*',
      '*/',
      '/',
      '*',
      '<',
      '\\<',
      '/style>',
      '!--',
      '"</style>"',
    ],
    ...[
      '(',
      ')',
      '[',
      ']',
      '{',
      '}',
      ';',
      ':',
      ',',
      ' ',
      '\n',
      '@',
      'import',
      'a',
      '1',
      '-',
      '#',
      '×',
      '\u00a0',
    ],
    '[data-theme=dark]',
  )
  const soup = fc.array(piece, { maxLength: 6 }).map((pieces) => pieces.join(''))
  const frame = fc.constantFrom(
    '%',
    'a{b:%}',
    'a{--b:%}',
    'a{--b:c(%)}',
    'a %{b:c}',
    '@media %{a{b:c}}',
    'a{%}',
  )
  const sheet = fc.tuple(frame, soup).map(([around, inner]) => around.replace('%', () => inner))

  test('what is written stays in its block and its element, and loads only uploads', () => {
    let accepted = 0
    const check = (css) => {
      const text = writeCustomCss(css, { light: 'light', dark: 'dark' })
      if (!text) return
      accepted++
      expect(text).not.toMatch(/<[/!]/)
      expect(postcss.parse(`${text}after{a:b}`).nodes.map(({ type }) => type)).toEqual(['atrule', 'rule'])
      const tokens = tokenize({ css: text }, { onParseError: (error) => expect.fail(error.message) })
      expect(tokens.filter(([type]) => type === TokenType.URL || type === TokenType.BadURL)).toEqual([])
      tokens.forEach(([type, , , , data], index) => {
        if (type === TokenType.Function && data.value === 'url')
          expect(tokens[index + 1][4].value).toMatch(RegExp(`^(${UPLOAD}|#.+)$`))
      })
    }
    fc.assert(fc.property(sheet, check), { numRuns: 10_000 })
    expect(accepted).toBeGreaterThan(1000)
  })

  test('what is written reads back as itself', () => {
    const check = (css) => void expect(written(written(css))).toBe(written(css))
    fc.assert(fc.property(sheet, check), { numRuns: 5000 })
  })

  test('an address elsewhere is refused on its line, however it is spelt and wherever it stands', () => {
    const spellings = (letter) => {
      const hex = letter.charCodeAt(0).toString(16)
      return fc.constantFrom(letter, letter.toUpperCase(), `\\${hex} `, `\\${hex.padStart(6, '0')}`)
    }
    const name = fc
      .constantFrom('url', 'src', 'image', 'image-set', '-webkit-image-set')
      .chain((plain) => fc.tuple(...[...plain].map(spellings)))
    const address = fc.constantFrom(
      OUTSIDE,
      '//elsewhere.test',
      '/\\\\elsewhere.test',
      `https://a.test${UPLOAD}`,
    )
    const place = fc.constantFrom(
      'a{b:%}',
      'a{--b:%}',
      'a{b:var(--c,%)}',
      '@font-face{src:%}',
      'a{b{c:d(e,%)}}',
    )
    const check = (letters, to, around, lines) => {
      const css = '\n'.repeat(lines) + around.replace('%', () => `${letters.join('')}( "${to}")`)
      expect(faultsOf(css)).toMatchObject([{ code: 'css-address', line: lines + 1 }])
    }
    fc.assert(fc.property(name, address, place, fc.nat(9), check), { numRuns: 1000 })
  })

  test('nothing throws', () => {
    fc.assert(fc.property(fc.string({ unit: 'binary' }), (css) => void writeCustomCss(css, false)))
  })
})
