import { findColors } from '../../../postcss/find-colors'
import { type Module, placeOf } from '../code/module'
import type { Project } from '../project'
import type { Candidate } from './choose'
import type { ScriptColor } from './script-colors'

export function describeChoice(accent: Candidate, rival: Candidate | undefined): string {
  const { light, dark } = accent.color
  const found = `The accent is ${light}${dark === light ? '' : `, and ${dark} in dark`}. It is ${accent.reason}.`
  return rival
    ? `${found}\nIt could also be ${rival.color.light}, which is ${rival.reason}. For that, run this with --accent '${rival.color.light}'.`
    : `${found} If that is wrong, name the right one with --accent.`
}

export function describeUnreached(colors: ScriptColor[]): string[] {
  const lines = [...new Map(colors.map((color) => [color.node, color])).values()].map(({ module, node }) => {
    const source = module.source(node).trim().split('\n')[0]!.slice(0, 60)
    return `  ${placeOf(module, node)}  ${source} → recolor(${source})`
  })
  if (!lines.length) return []
  const how =
    "These colours stay the app's until you replace them. recolor comes from useBrand() of next-tincture/bridge in a " +
    'Client Component, and from getTheme(theming) on the server.'
  return [[how, ...lines].join('\n')]
}

/** Images keep their colours: those called a logo, and any SVG that holds the accent. */
export function describeImages({ graph, workspace }: Project, scripts: Module[], accent: string): string[] {
  const places = new Map<string, string>()
  for (const script of scripts) {
    for (const node of script.find('StringLiteral')) {
      if (!/\.(svg|png|webp|jpe?g|avif)$/i.test(node.value)) continue
      const path = graph.resolve(script.path, node.value) ?? `public/${node.value.replace(/^\.?\//, '')}`
      if (places.has(path) || !workspace.has(path)) continue
      const colors = path.endsWith('.svg') ? findColors(workspace.read(path).replace(/["']/g, ' ')) : []
      const hasAccent = colors.some(({ literal }) => literal.hex === accent)
      if (/logo/i.test(path) || hasAccent) places.set(path, placeOf(script, node))
    }
  }
  const lines = [...places].map(([path, place]) => `  ${place}  ${path}`)
  const how =
    "These images hold the app's logo or accent, and stay as they are. For a tenant's logo, use <TenantLogo> from next-tincture/logo."
  return lines.length ? [[how, ...lines].join('\n')] : []
}
