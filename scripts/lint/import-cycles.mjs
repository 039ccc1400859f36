import { readFileSync, statSync } from 'node:fs'
import { join, relative, resolve } from 'node:path'
import ts from 'typescript'
import { root } from '../setup/run.mjs'

const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile)
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root)
const parsed = new Map()

/** `import type` is erased, and `import()` runs later, so neither can leave a module half-loaded. */
const loadsModule = (statement) =>
  statement.moduleSpecifier && !statement.isTypeOnly && !statement.importClause?.isTypeOnly

/** The project's files that a file loads. Kept until it changes, since an editor's linter lives long. */
function importsOf(file) {
  const { mtimeMs } = statSync(file)
  if (parsed.get(file)?.mtimeMs !== mtimeMs) {
    const imports = ts
      .createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest)
      .statements.filter(loadsModule)
      .map(({ moduleSpecifier }) => moduleSpecifier.text)
      .filter((source) => /^(\.|@\/|next-tincture)/.test(source))
      .flatMap((source) => ts.resolveModuleName(source, file, options, ts.sys).resolvedModule ?? [])
      .map(({ resolvedFileName }) => resolve(resolvedFileName))
    parsed.set(file, { mtimeMs, imports })
  }
  return parsed.get(file).imports
}

/** A chain of imports that leads from `file` to `target`, if there is one. */
function findChain(file, target, visited = new Set()) {
  for (const next of importsOf(file)) {
    if (next === target) return [file, target]
    if (visited.has(next)) continue
    const chain = findChain(next, target, visited.add(next))
    if (chain) return [file, ...chain]
  }
}

/** An ESLint rule. eslint-plugin-import's `no-cycle` finds the same, but takes minutes here. */
export const noImportCycle = {
  meta: { type: 'problem' },
  create: (context) => ({
    Program(node) {
      const chain = findChain(context.filename, context.filename)
      const files = chain?.map((file) => relative(root, file))
      if (files) context.report({ node, message: `Import cycle: ${files.join(' > ')}` })
    },
  }),
}
