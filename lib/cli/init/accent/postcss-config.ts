import type * as t from '@babel/types'
import { applyStyle, type CodeStyle, type Editor } from '../code/editor'
import { findDefinition, unwrap } from '../code/evaluate'
import { findProperties, isScript, nameOf } from '../code/module'
import { toCode } from '../config'
import type { Project } from '../project'
import { findPostcssConfig, POSTCSS_PLUGIN } from '../styles/compile'

/** What Next's webpack runs until an app has a config of its own. Turbopack does both by itself. */
const NEXT_DEFAULTS = {
  'next/dist/compiled/postcss-flexbugs-fixes': {},
  'next/dist/compiled/postcss-preset-env': {
    autoprefixer: { flexbox: 'no-2009' },
    stage: 3,
    features: { 'custom-properties': false },
  },
}

/** Returns false for a list of plugins that is not written out. */
function addToPlugins(editor: Editor, options: string): boolean {
  const { module } = editor
  const [ours] = module.find('StringLiteral').filter(({ value }) => value === POSTCSS_PLUGIN)
  const given = findProperties(module, 'plugins')[0]?.value
  const plugins = given && (findDefinition(module, nameOf(given) ?? '') ?? unwrap(given))
  if (plugins?.type !== 'ObjectExpression' && plugins?.type !== 'ArrayExpression') return false
  const items = (plugins.type === 'ObjectExpression' ? plugins.properties : plugins.elements) as t.Node[]
  const entry = editor.styled(
    plugins.type === 'ObjectExpression'
      ? `'${POSTCSS_PLUGIN}': ${options}`
      : `['${POSTCSS_PLUGIN}', ${options}]`,
  )
  const last = items.at(-1)
  if (ours)
    editor.replace(
      items.find(({ end }) => end! >= ours.end!)!,
      entry,
    )
  else if (!last) editor.insert(plugins.start! + 1, entry)
  else
    editor.insert(
      last.end!,
      `,${module.source(plugins).includes('\n') ? `\n${editor.indentOf(last)}` : ' '}${entry}`,
    )
  return true
}

function addToJson({ workspace }: Project, path: string, options: object): boolean {
  const config = JSON.parse(workspace.read(path).replace(/^\ufeff/, ''))
  const owner = path === 'package.json' ? config.postcss : config
  const { plugins = {} } = owner
  owner.plugins = Array.isArray(plugins)
    ? [...plugins.filter((one) => [one].flat()[0] !== POSTCSS_PLUGIN), [POSTCSS_PLUGIN, options]]
    : { ...plugins, [POSTCSS_PLUGIN]: options }
  workspace.write(path, `${JSON.stringify(config, null, /^[ \t]+/m.exec(workspace.read(path))?.[0] ?? 2)}\n`)
  return true
}

/** Puts our plugin last in the app's PostCSS config, or writes one. */
export function addPostcssPlugin(
  project: Project,
  accent: string | readonly string[],
  style: CodeStyle,
): void {
  const { workspace } = project
  const options = { accent }
  const path = /"postcss"\s*:\s*\{/.test(workspace.read('package.json'))
    ? 'package.json'
    : findPostcssConfig(project)
  if (!path) {
    const usesWebpack =
      !project.isAtLeast('next', '16') || workspace.read('package.json').includes('--webpack')
    const plugins = { ...(usesWebpack && NEXT_DEFAULTS), [POSTCSS_PLUGIN]: options }
    const comment = usesWebpack
      ? '// The first two are what Next runs when an app has no PostCSS config.\n'
      : ''
    const code = `${comment}const config = ${toCode({ plugins }, '')};\n\nexport default config;\n`
    return workspace.write('postcss.config.mjs', applyStyle(code, style))
  }
  let isAdded = !isScript(path) && addToJson(project, path, options)
  if (isScript(path)) project.edit(path, (editor) => (isAdded = addToPlugins(editor, toCode(options, ''))))
  if (!isAdded)
    project.notes.push(`Add '${POSTCSS_PLUGIN}': ${toCode(options, '')} as the last plugin in ${path}.`)
}
