import type * as t from '@babel/types'
import { evaluate, findDefinition, unwrap } from './code/evaluate'
import { findExport } from './code/exports'
import { contains, findProperties, type Module, nameOf } from './code/module'
import type { Project } from './project'
import { type Page, readRouteSetting } from './routes'
import { ManualStep } from './workspace'

/** The values that a file gives to a key, in any of its objects. */
export function readOption({ graph }: Project, module: Module | undefined, key: string): unknown[] {
  return module ? findProperties(module, key).map(({ value }) => evaluate(value, { graph, module })) : []
}

export function hasCacheComponents(project: Project): boolean {
  const config = project.findScript('next.config')
  return ['cacheComponents', 'dynamicIO'].flatMap((key) => readOption(project, config, key)).some(Boolean)
}

/** Whether the app is built with `output: 'export'`, where nothing can read a request. */
export function isExported(project: Project): boolean {
  const config = project.findScript('next.config')
  const outputs = readOption(project, config, 'output')
  if (!outputs.includes('export') && config?.find('StringLiteral').some(({ value }) => value === 'export'))
    project.notes.push(
      `${config.path} can turn on output: 'export', which needs rendering: 'static' (--static).`,
    )
  return outputs.includes('export')
}

/** With no params, a build never sees that the page reads the request, and the first visit to it fails. */
function prerendersNothing(module: Module): boolean {
  const declaration = findExport(module, 'generateStaticParams')?.statement
  const arrow = findDefinition(module, 'generateStaticParams')
  const results = [
    ...module
      .find('ReturnStatement')
      .filter((node) => declaration && contains(declaration, node))
      .map(({ argument }) => argument),
    ...(arrow?.type === 'ArrowFunctionExpression' && arrow.body.type !== 'BlockStatement'
      ? [arrow.body]
      : []),
  ]
  return (
    results.length > 0 && results.every((node) => node?.type === 'ArrayExpression' && !node.elements.length)
  )
}

/** Refuses pages that would fail once their layout reads the request. */
export function checkPagesCanBeDynamic(project: Project, pages: Page[]): void {
  const failing = pages.filter((page) => {
    const dynamic = readRouteSetting(project, page, 'dynamic')
    return dynamic === 'error' || (!dynamic && project.graph.modules(page.files).some(prerendersNothing))
  })
  if (!failing.length) return
  throw new ManualStep(
    `${failing.map(({ route }) => route).join(', ')} must stay static, by dynamic = 'error' or an empty generateStaticParams. ` +
      "Pass --static, with --tenants if you have some, or give those pages: export const dynamic = 'force-static'",
  )
}

/** Next holds a page to `dynamicParams = false` only while it is prerendered. */
export function noteUnlistedParams(project: Project, pages: Page[]): void {
  const routes = pages
    .filter((page) => page.route.includes('[') && !isForcedStatic(project, page))
    .filter((page) => readRouteSetting(project, page, 'dynamicParams') === false)
    .map(({ route }) => route)
  if (routes.length)
    project.notes.push(
      `dynamicParams = false gives no 404 on a page that renders per request. Call notFound() for unknown params in ${routes.join(', ')}.`,
    )
}

export const isForcedStatic = (project: Project, page: Page): boolean =>
  readRouteSetting(project, page, 'dynamic') === 'force-static'

/** The object that next.config exports, itself or through plugins such as `withMDX(config)`. */
function findNextOptions(
  config: Module,
  node = findDefinition(config, 'default'),
): t.ObjectExpression | undefined {
  const [flag] = findProperties(config, 'cacheComponents')
  if (flag) return config.ancestors(flag)[0] as t.ObjectExpression
  if (node?.type === 'ObjectExpression') return node
  const inner =
    node?.type === 'CallExpression'
      ? node.arguments[0]
      : nameOf(node) && findDefinition(config, nameOf(node)!)
  return inner ? findNextOptions(config, unwrap(inner)) : undefined
}

/** Returns false where next.config is missing, or cannot be edited safely. */
export function addExperimentalOption(project: Project, code: string): boolean {
  const config = project.findScript('next.config')
  const options = config && findNextOptions(config)
  if (!options) return false
  const experimental = findProperties(config, 'experimental').find((one) =>
    options.properties.includes(one),
  )?.value
  // A spread may bring an `experimental` of its own, which ours would replace.
  const hasSpread = options.properties.some(({ type }) => type === 'SpreadElement')
  if (experimental ? experimental.type !== 'ObjectExpression' : hasSpread) return false
  project.edit(config.path, (editor) => {
    const option = editor.styled(code)
    const next = findProperties(config, 'cacheComponents')[0] ?? options.properties[0]
    if (experimental) editor.insert(experimental.start! + 1, ` ${option},`)
    else if (next) editor.insert(next.start!, `experimental: { ${option} },\n${editor.indentOf(next)}`)
    else editor.insert(options.start! + 1, `\n${editor.style.indent}experimental: { ${option} },`)
  })
  return true
}

const MANUAL_VALIDATION = "instantInsights: { validationLevel: 'manual-warning' }"

/**
 * With Cache Components, `next dev` reports every page whose viewport reads the request, even under a layout that
 * may block. This leaves that check to the pages that ask for it.
 */
export function limitInstantValidation(project: Project): void {
  const config = project.findScript('next.config')!
  const [flag] = findProperties(config, 'cacheComponents')
  if (
    !flag ||
    project.isAtLeast('next', '16.3') === false ||
    findProperties(config, 'instantInsights').length
  )
    return

  if (!addExperimentalOption(project, MANUAL_VALIDATION)) {
    project.notes.push(
      `Add ${MANUAL_VALIDATION} to experimental in ${config.path}, or next dev reports every page as blocking.`,
    )
    return
  }
  project.notes.push(
    'next dev now checks for instant navigation only on pages that export instant, since the viewport reads the cookie.',
  )
}
