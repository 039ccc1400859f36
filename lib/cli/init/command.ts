import { writeFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { type Command, onlyArgument, printable } from '../command'
import { type Advice, diffOf, type ProjectFile } from './diff'
import { type Project, readProject } from './project'
import { importOfConfig, layoutAdvice, MATCHER, middlewareAdvice } from './scripts'
import { stylesheetAdvice } from './styles'

const OLDEST_NEXT = '16.4.5'

const CONFIG = `import { defineTheming } from 'next-tincture'

export const theming = defineTheming({
  rootDomain: ['example.com', 'localhost'],
  tenants: { acme: { name: 'Acme', brand: { color: '#e11d48' } } },
})
`

const proxyWith = (
  importLine: string,
): string => `import { createThemeMiddleware } from 'next-tincture/middleware'
${importLine}

export default createThemeMiddleware(theming)

export const config = { matcher: ${MATCHER} }
`

function newFiles({ base, extension, config, middleware }: Project, configPath: string): ProjectFile[] {
  const proxy = posix.join(base, `proxy.${extension}`)
  return [
    ...(config ? [] : [{ path: configPath, text: CONFIG }]),
    ...(middleware ? [] : [{ path: proxy, text: proxyWith(importOfConfig(proxy, configPath)) }]),
  ]
}

function installSteps({ dependencies, nextVersion, installCommand }: Project): string[] {
  const version = /\d[\d.]*/.exec(nextVersion)?.[0] ?? OLDEST_NEXT
  const isOld = version.localeCompare(OLDEST_NEXT, 'en', { numeric: true }) < 0
  return [
    ...(isOld ? [`Upgrade Next from ${version}: ${installCommand} "next@^${OLDEST_NEXT}"\n`] : []),
    ...(dependencies['next-tincture'] ? [] : [`Install the package: ${installCommand} next-tincture\n`]),
  ]
}

function editSteps({ layouts, stylesheets, middleware, cacheComponents }: Project, config: string): string[] {
  const step = (file: ProjectFile, { edits, notes }: Advice): string[] =>
    edits.length || notes.length
      ? [`${[`Edit ${file.path}.`, ...notes].join(' ')}\n${edits.length ? `\n${diffOf(file, edits)}` : ''}`]
      : []
  const unstyled = layouts.filter(({ text }) => !stylesheets.length && !/next-tincture\/\w+\.css/.test(text))
  return [
    ...layouts.flatMap((file) => step(file, layoutAdvice(file, config, cacheComponents))),
    ...unstyled.map(({ path }) => `Style the switcher, in ${path}: import 'next-tincture/components.css'\n`),
    ...stylesheets.flatMap((file) => step(file, stylesheetAdvice(file))),
    ...(middleware ? step(middleware, middlewareAdvice(middleware, config)) : []),
  ]
}

export const init: Command = {
  usage: 'init [FOLDER]',
  summary: 'Set up a Next.js App Router project',
  details:
    'Writes theme.config and proxy where they are missing, and changes no other file.\nIt prints the remaining edits as a diff. To apply them: tincture init | git apply',
  async run({ args, stdout }) {
    const folder = args.length ? onlyArgument(args, 'FOLDER') : '.'
    const project = readProject(folder)
    const { base, extension, config } = project
    if (config && !/\btheming\b/.test(config.text))
      throw new Error(`${config.path} does not export "theming". Rename that file, and run this again.`)

    const configPath = config?.path ?? posix.join(base, `theme.config.${extension}`)
    const steps = [...installSteps(project), ...editSteps(project, configPath)]
    const files = newFiles(project, configPath)
    for (const { path, text } of files) writeFileSync(join(folder, path), text, { flag: 'wx' })

    const report = [
      ...(files.length ? [files.map(({ path }) => `Wrote ${path}\n`).join('')] : []),
      ...steps.map((step, index) => `${index + 1}. ${step}`),
      steps.length ? '' : 'Nothing is left to change.\n',
      config
        ? ''
        : 'Start the app and open http://acme.localhost:3000. Colours and fonts now come from the brand:\nuse them as var(--primary), or in Tailwind as bg-primary.\n',
    ]
      .filter(Boolean)
      .join('\n')
    // A pipe gets the files' own tabs and line ends, without which the diff would not apply.
    stdout.write(stdout.isTTY ? printable(report.replaceAll('\r', '').replaceAll('\t', '  ')) : report)
  },
}
