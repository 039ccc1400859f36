import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { tincture } from '../testing/cli'
import { folderWith } from '../testing/folder'

test('--version is the latest release in the changelog', () => {
  const [, latest] = /^## (\S+)/m.exec(readFileSync('CHANGELOG.md', 'utf8'))
  expect(String(execFileSync(process.execPath, ['bin/tincture.mjs', '--version']))).toBe(`${latest}\n`)
})

test('palette prints JSON when piped and swatches on a terminal', async () => {
  expect(JSON.parse((await tincture(['palette', 'e11d48'])).out).themes.light.tokens.primary).toBe('#e11d48')
  expect((await tincture(['palette', '#e11d48'], { isTTY: true })).out).toContain('\x1b[48;2;225;29;72m')
  expect((await tincture(['palette', '#e11d48'], { isTTY: true, env: { NO_COLOR: '1' } })).out).not.toContain(
    '\x1b',
  )
})

test("palette's output is a brand that the other commands take", async () => {
  const { out } = await tincture(['palette', 'teal'])
  expect(await tincture(['check', '-'], { input: out })).toMatchObject({
    code: 0,
    out: 'All 48 pairs pass.\n',
  })
})

test('import prints the brand, and reports on standard error', async () => {
  const folder = folderWith({
    'app/globals.css': '@import "../colors.css"; :root { --primary: var(--rose); --other: red }',
    'colors.css': ':root { --rose: #e11d48 }',
  })
  const { out, err, code } = await tincture(['import', `${folder}/app/globals.css`, '--map', 'accent=other'])
  expect(code).toBe(0)
  expect(JSON.parse(out)).toEqual({
    color: '#e11d48',
    themes: { light: { tokens: { primary: '#e11d48', accent: 'red' } } },
  })
  expect(err).toMatch(/Mapped \(2\).*Derived \(72\).*Ignored \(1\):\n {2}rose/s)
})

test('check exits 1 and names the pair, its ratio and a passing colour', async () => {
  const input = JSON.stringify({
    themes: { light: { tokens: { primary: '#ffffff', 'primary-foreground': '#777777' } } },
  })
  const { out, code } = await tincture(['check', '-'], { input })
  expect(code).toBe(1)
  expect(out).toMatch(
    /light {2}primary-foreground on primary {2}4.47:1, needs 4.5:1 {2}nearest passing: #767676/,
  )
})

test.each([
  [
    '{\n  "name": "A",\n  "brand": {\n    "tokens": { "primry": "red" }\n  }\n}',
    'stdin:4: brand.tokens.primry: Unknown token. Did you mean "primary"?',
  ],
  ['{\n  "color": "red"\n  "x": 1\n}', 'stdin:3: Not valid JSON: comma expected.'],
])('an error gives the file and line', async (input, message) => {
  expect(await tincture(['export', '-', '--format', 'css'], { input })).toEqual({
    code: 2,
    out: '',
    err: `${message}\n`,
  })
})

test.each([
  [['import', 'missing.css'], 'missing.css: No such file.'],
  [['import', 'lib'], 'This is a folder.'],
  [['import'], 'Missing FILE.'],
  [['pallete'], 'Did you mean "palette"?'],
  [['palette', 'nope'], '"nope" is not a CSS colour'],
  [['export', '#fff', '--format', 'pdf'], 'one of css, tailwind, shadcn, dtcg, email'],
  [['check', '--what'], "Unknown option '--what'"],
])('%j is refused', async (args, message) => {
  expect(await tincture(args)).toMatchObject({ code: 2, out: '', err: expect.stringContaining(message) })
})

test('the executable runs, and each command has help', async () => {
  const help = execFileSync(process.execPath, ['bin/tincture.mjs', '--help'], { encoding: 'utf8' })
  const names = [...help.matchAll(/^ {2}(\w+)/gm)].map((match) => match[1])
  expect(names).toContain('import')
  for (const name of names)
    expect((await tincture([name, '--help'])).out).toContain(`Usage: tincture ${name}`)
})

test.each([['check'], ['export', '--format', 'css']])(
  '%s says what it had to guess',
  async (name, ...flags) => {
    const input = ':root { --brand-100: #dbeafe; --brand-500: #1d4ed8; --brand-900: #1e3a8a }'
    const { err } = await tincture([name, '-', ...flags], { input })
    expect(err).toContain('primary is brand-500, which is a guess')
  },
)
