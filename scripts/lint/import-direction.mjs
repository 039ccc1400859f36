import { isBuiltin } from 'node:module'
import { dirname, relative, resolve } from 'node:path'
import { root } from '../setup/run.mjs'

const fromRoot = (path) => relative(root, resolve(root, path)).replaceAll('\\', '/')

/** Layers that lie inside another's folder. */
const NESTED = [
  'app/fonts.json',
  'components/ui',
  'lib/editor/model',
  'lib/editor/server',
  'lib/editor/ui',
  'lib/http/client',
]

function layerOf(path) {
  const name = path.replace(/\.[cm]?[jt]sx?$/, '')
  const nested = NESTED.find((layer) => `${name}/`.startsWith(`${layer}/`))
  if (nested) return nested
  const [top, folder] = name.split('/')
  if (top === 'lib') return !folder || folder === 'index' ? 'lib/index' : `lib/${folder}`
  return ['middleware', 'instrumentation'].includes(top) ? 'app' : top
}

/** What an import reaches: a layer, or `node:`, `react` or `next`. Other packages are free to use. */
function targetOf(source, file) {
  if (isBuiltin(source)) return 'node:'
  if (/^react(-dom)?(\/|$)/.test(source)) return 'react'
  if (/^next(\/|$)/.test(source)) return 'next'
  if (/^next-tincture(\/|$)/.test(source)) return 'next-tincture'
  if (source.startsWith('@/')) return layerOf(source.slice(2))
  if (source.startsWith('.')) return layerOf(fromRoot(resolve(dirname(file), source)))
}

/** An ESLint rule that resolves each import, so no spelling of a path gets round the allowed list. */
export const importDirection = {
  meta: { type: 'problem', schema: [{ type: 'object' }] },
  create(context) {
    const [{ allow = [], types = [] }] = context.options
    const layer = layerOf(fromRoot(context.filename))
    const check = (node) => {
      const source = node.source?.value
      if (typeof source !== 'string' || source.endsWith('.css')) return
      const target = targetOf(source, context.filename)
      if (!target || target === layer || allow.includes(target)) return
      if (types.includes(target) && (node.importKind ?? node.exportKind) === 'type') return
      const limit = types.includes(target) ? 'may only `import type` from' : 'may not import'
      context.report({ node: node.source, message: `${layer} ${limit} ${target}.` })
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    }
  },
}
