// Makes the app's font catalogue from the Fontsource packages in package.json.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { root } from '../setup/run.mjs'

/** Under public/. The names hold no version, so CSS that was cached or copied elsewhere survives an upgrade. */
const FOLDER = 'fontsource'
/** Each costs a rule for each script on every page of a brand, so a static family keeps only the usual ones. */
const STATIC_WEIGHTS = { normal: [400, 500, 600, 700], italic: [400, 700] }
const UNUSED_SUBSETS = /^(math|symbols)/

const readJson = (...path) => JSON.parse(readFileSync(join(root, ...path), 'utf8'))

function readPackage(name) {
  const folder = join('node_modules', name)
  const { id, family, category, variable } = readJson(folder, 'metadata.json')
  const subsets = Object.entries(readJson(folder, 'unicode.json')).filter(
    ([subset]) => !UNUSED_SUBSETS.test(subset),
  )
  const axis = name.startsWith('@fontsource-variable/') && variable.wght

  const copies = [[join(root, folder, 'LICENSE'), `/${FOLDER}/${id}-LICENSE.txt`]]
  const files = []
  for (const [style, weights] of Object.entries(STATIC_WEIGHTS)) {
    for (const weight of axis ? ['wght'] : weights) {
      for (const [subset, unicodeRange] of subsets) {
        // Chinese, Japanese and Korean subsets are numbered, as in "[12]".
        const file = `${id}-${subset.replace(/[[\]]/g, '')}-${weight}-${style}.woff2`
        const source = join(root, folder, 'files', file)
        if (!existsSync(source)) continue
        const src = `/${FOLDER}/${file}`
        copies.push([source, src])
        files.push({ src, weight: axis ? `${axis.min} ${axis.max}` : String(weight), style, unicodeRange })
      }
    }
  }
  if (!files.length) throw new Error(`${name} has neither a weight axis nor a weight from 400 to 700.`)
  return {
    family,
    category: ['serif', 'monospace'].includes(category) ? category : 'sans-serif',
    files,
    copies,
  }
}

export function readFontPackages() {
  return Object.keys(readJson('package.json').devDependencies)
    .filter((name) => /^@fontsource(-variable)?\//.test(name))
    .map(readPackage)
    .sort((a, b) => a.family.localeCompare(b.family, 'en'))
}

/** One file a line. */
export function catalogJson(fonts) {
  const entries = fonts.map(({ family, category, files }) => {
    const lines = files.map((file) => `    ${JSON.stringify(file)}`).join(',\n')
    return `  { "family": ${JSON.stringify(family)}, "category": "${category}", "files": [\n${lines}\n  ] }`
  })
  return `[\n${entries.join(',\n')}\n]\n`
}

function writeIfChanged(path, content) {
  if (existsSync(path) && readFileSync(path).equals(content)) return
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, content)
}

/** Writes fonts.json, and copies each family's files and licence to where Next serves them. */
export function writeFonts() {
  const fonts = readFontPackages()
  for (const [source, path] of fonts.flatMap(({ copies }) => copies))
    writeIfChanged(join(root, 'public', path), readFileSync(source))
  writeIfChanged(join(root, 'app/fonts.json'), Buffer.from(catalogJson(fonts)))
}
