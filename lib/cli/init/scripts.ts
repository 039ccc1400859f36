import { posix } from 'node:path'
import { type Advice, type Edit, insert, type ProjectFile } from './diff'

// Under a basePath, the pattern alone misses the home page, which Next may then serve blank.
export const MATCHER = "['/', '/((?!_next/static/|_next/image).*)']"

const BRACES = String.raw`\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}`
const BODY = new RegExp(String.raw`^([ \t]*)(<body\b(?:[^>{]|${BRACES})*>)([^]*?)</body>`, 'm')
const COMPONENT =
  /^export default (async )?function\b[^(]*\((?:[^()]|\([^()]*\))*\)(?:: (.+?))? \{\r?\n([ \t]+)/m
const MIDDLEWARE = /^export (?=(?:async )?function (middleware|proxy)\b|const (middleware|proxy)\b)/m
const DEFAULT_EXPORT = /^export default (?=(?:async )?function (\w+)|)/m

const over = (match: RegExpExecArray, text: string): Edit => ({
  start: match.index,
  end: match.index + match[0].length,
  text,
})

/** A statement with the file's own quotes and semicolons. */
function statement({ text }: ProjectFile, code: string): string {
  return `${/(from|import) "/.test(text) ? code.replaceAll("'", '"') : code}${/;\r?$/m.test(text) ? ';' : ''}\n`
}

export function importOfConfig(from: string, config: string): string {
  const path = posix.relative(posix.dirname(from), config).replace(/\.[jt]sx?$/, '')
  return `import { theming } from '${path.startsWith('../') ? path : `./${path}`}'`
}

function addImports(file: ProjectFile, imports: string[]): Edit {
  const at = Math.max(0, file.text.search(/^import\b/m))
  return insert(at, imports.map((line) => statement(file, line)).join(''))
}

function themedMarkup(text: string, step: string): Edit[] | undefined {
  const html = /(?<=^[ \t]*(?:return )?)<html(\s*)/m.exec(text)
  const body = BODY.exec(text)
  if (!html || !body) return
  const [, indent, bodyTag, content = ''] = body
  const lines = (...rows: string[]): string => rows.map((row) => indent + row).join('\n')
  const themeHead = `${step}<ThemeHead theme={theme} />`
  const head = /<head(>|\s*\/>)/.exec(text)
  return [
    over(html, `<html${html[1] || ' '}{...theme.html}${html[1]}`),
    head
      ? over(head, `<head>\n${head[1] === '>' ? lines(themeHead) : lines(themeHead, '</head>')}`)
      : insert(body.index, `${lines('<head>', themeHead, '</head>')}\n`),
    over(
      body,
      lines(
        bodyTag!,
        `${step}<ThemeProvider {...theme.client}>`,
        `${step}${step}<ThemeSwitcher />`,
        step + step + content.trim().replace(/\n(?=.)/g, `\n${step}`),
        `${step}</ThemeProvider>`,
        '</body>',
      ),
    ),
  ]
}

export function layoutAdvice(file: ProjectFile, config: string, cacheComponents: boolean): Advice {
  const { text } = file
  // With Cache Components, Next refuses a layout that waits for the request unless it says so.
  const blocking = cacheComponents && !/^export const instant\b/m.test(text)
  const instant = blocking ? `${statement(file, 'export const instant = false')}\n` : ''
  if (text.includes('next-tincture/server')) {
    const isCached = file.path.includes('[site]')
    return { edits: instant && !isCached ? [insert(text.search(/^export\b/m), instant)] : [], notes: [] }
  }

  const imports = [
    "import { ThemeSwitcher } from 'next-tincture/components'",
    "import { ThemeProvider } from 'next-tincture/react'",
    "import { getTheme, ThemeHead } from 'next-tincture/server'",
    importOfConfig(file.path, config),
  ]
  const component = COMPONENT.exec(text)
  const markup = component && themedMarkup(text, component[3]!)
  const clashes = /^['"]use client|\bTheme(Provider|Switcher)\b|(?<![\w'"/.-])theme\b(?![-/])/m.test(text)
  if (!markup || clashes) {
    const steps = [
      ...imports,
      ...(instant ? [instant.trim()] : []),
      'const theme = await getTheme(theming)',
      '<html {...theme.html}>',
      '<head><ThemeHead theme={theme} /></head>',
      '<body><ThemeProvider {...theme.client}><ThemeSwitcher />{children}</ThemeProvider></body>',
    ]
    const advice = 'Make it an async Server Component with these, in place of any other theme provider:'
    return { edits: [], notes: [[advice, ...steps].join('\n    ')] }
  }

  const [signature, isAsync, returnType, step] = component
  const promised = returnType
    ? signature.replace(`): ${returnType} {`, `): Promise<${returnType}> {`)
    : signature
  const opening = isAsync ? signature : promised.replace('function', 'async function')
  const getTheme = statement(file, 'const theme = await getTheme(theming)')
  return {
    edits: [addImports(file, imports), over(component, instant + opening + getTheme + step), ...markup],
    notes: [],
  }
}

export function middlewareAdvice(file: ProjectFile, config: string): Advice {
  const { text } = file
  if (text.includes('createThemeMiddleware')) return { edits: [], notes: [] }
  const imports = [
    "import { createThemeMiddleware } from 'next-tincture/middleware'",
    importOfConfig(file.path, config),
  ]
  const wrap = (name: string): string => `export default createThemeMiddleware(theming, ${name})`
  const notes = /\bmatcher\b/.test(text)
    ? [`Its matcher must cover every page, as ${MATCHER} does. Your function then sees them all too.`]
    : []

  const found = MIDDLEWARE.exec(text) ?? DEFAULT_EXPORT.exec(text)
  if (!found) {
    const steps = ['Export your middleware through ours:', ...imports, wrap('yourMiddleware')]
    return { edits: [], notes: [steps.join('\n    '), ...notes] }
  }
  const name = found[1] ?? found[2]
  return {
    edits: [
      addImports(file, imports),
      over(found, name ? '' : 'const ownMiddleware = '),
      insert(text.length, `\n${statement(file, wrap(name ?? 'ownMiddleware'))}`),
    ],
    notes,
  }
}
