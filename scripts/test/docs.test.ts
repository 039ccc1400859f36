import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'

const root = join(import.meta.dirname, '../..')
const read = (path) => readFileSync(join(root, path), 'utf8')
const prose = (path) => read(path).replace(/^```.*?^```/gms, '')
const manual = readdirSync(join(root, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`)

const linksIn = (page) => [...prose(page).matchAll(/\]\((?!https?:)([^)]+)\)/g)].map(([, link]) => link)
const anchorsIn = (page) =>
  [...prose(page).matchAll(/^#+ (.+)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )

test.each(['README.md', 'CONTRIBUTING.md', 'CHANGELOG.md', 'examples/recipes/README.md', ...manual])(
  'every link in %s leads somewhere',
  (page) => {
    const broken = linksIn(page).filter((link) => {
      const [path, anchor] = link.split('#')
      const target = path ? join(dirname(page), path) : page
      return !existsSync(join(root, target)) || (anchor && !anchorsIn(target).includes(anchor))
    })
    expect(broken).toEqual([])
  },
)

test('the index links to every page of the manual', () => {
  const listed = ['README.md', ...linksIn('docs/README.md')].map((link) => `docs/${link}`)
  expect(listed).toEqual(expect.arrayContaining(manual))
})

test("the reference names every export, in its entry's section", () => {
  const sections = read('docs/reference.md').split(/^## /m)
  const missing = read('e2e/package/exports.txt')
    .split(/^(?=\S)/m)
    .flatMap((list) => {
      const [entry, ...names] = list.replaceAll('type ', '').trim().split(/\s+/)
      if (!sections[0].includes(`(#${entry.replaceAll('/', '')})`)) return `${entry} in the table of entries`
      const section = sections.find((text) => text.startsWith(`\`${entry}\`\n`)) ?? ''
      return names
        .filter((name) => !new RegExp(`\`${name}[\`(]`).test(section))
        .map((name) => `${entry} ${name}`)
    })
  expect(missing).toEqual([])
})

test('every message on the troubleshooting page is one that the code has', () => {
  const files = readdirSync(join(root, 'lib'), { recursive: true }).filter((path) =>
    /(?<!\.test)\.tsx?$/.test(path),
  )
  const code = files.map((path) => read(join('lib', path))).join('')
  const [, withMessages] = read('docs/troubleshooting.md').split('## Hosts and tenants')
  const firstCells = [...withMessages.matchAll(/^\| (`.*?) \|/gm)].map(([, cell]) => cell)
  const messages = firstCells.flatMap((cell) => [...cell.matchAll(/`([^`]+)`/g)].map(([, text]) => text))
  expect(messages.length).toBeGreaterThan(30)
  expect(messages.filter((message) => !code.includes(message))).toEqual([])
})
