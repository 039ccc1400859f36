// The server draws with librsvg, which knows no variables, media queries or newer colours, and paints no background:
// https://gnome.pages.gitlab.gnome.org/librsvg/devel-docs/features.html
import { DOMParser, type Element, XMLSerializer } from '@xmldom/xmldom'
import type { Scheme } from '../tokens/schema'
import { matches, specificityOf } from './selectors'
import { matchesMedia, readDeclarations, readRules, type Rule, substitute, withPlainColors } from './styles'

const SVG = 'http://www.w3.org/2000/svg'
const XLINK = 'http://www.w3.org/1999/xlink'
const NEEDS_FLATTENING = /var\(|media|background|canvas|(rgba?|hsla?|hwb|lab|lch|color|mix|dark|calc)\(/i
const COLOR_ATTRIBUTE = /^(fill|stroke|color|.*-color)$/
/** This runs on the server's thread, so a file that is past either limit is drawn as it is. */
const MAX_TAGS = 5000
const MAX_STEPS = 2_000_000

/** What an element takes from its parent. */
interface Inherited {
  variables: Map<string, string | undefined>
  color: string
  /** By the file's own `color-scheme`, which is light unless it says otherwise. */
  scheme: Scheme
}

type Spend = (steps: number) => void

/** The value that wins for each property that the element is given. */
function cascade(element: Element, rules: Rule[], spend: Spend): Map<string, string> {
  const attributes = [...element.attributes].filter(
    ({ name, value }) => name !== 'style' && (COLOR_ATTRIBUTE.test(name) || /var\(/i.test(value)),
  )
  const declarations = [
    ...rules.filter(({ selector }) => matches(element, selector, spend)).flatMap((rule) => rule.declarations),
    ...readDeclarations(element.getAttribute('style') ?? ''),
  ]
  const ordered = [...attributes, ...declarations, ...declarations.filter(({ isImportant }) => isImportant)]
  spend(ordered.reduce((sum, { value }) => sum + value.length, 0))
  return new Map(ordered.map(({ name, value }) => [name, value]))
}

function resolveVariables(
  declared: Map<string, string>,
  parent: Inherited,
  spend: Spend,
): Inherited['variables'] {
  const waiting = new Set([...declared.keys()].filter((name) => name.startsWith('--')))
  if (!waiting.size) return parent.variables
  spend(parent.variables.size)
  const variables = new Map(parent.variables)
  function read(name: string): string | undefined {
    // Unset meanwhile, so that a variable which names itself has no value.
    if (waiting.delete(name)) variables.set(name, undefined).set(name, substitute(declared.get(name)!, read))
    spend(variables.get(name)?.length ?? 1)
    return variables.get(name)
  }
  waiting.forEach(read)
  return variables
}

function flatten(root: Element, scheme: Scheme): Element {
  const document = root.ownerDocument!
  let steps = 0
  const spend: Spend = (more) => {
    if ((steps += more) > MAX_STEPS) throw new RangeError('The styles take too long to work out.')
  }
  const all = [root, ...root.getElementsByTagName('*')]
  const byId = new Map(all.toReversed().map((element) => [`#${element.getAttribute('id')}`, element]))
  const rules = all
    .filter((one) => one.localName === 'style' && matchesMedia(one.getAttribute('media') ?? '', scheme))
    .flatMap(({ textContent }) => (spend(5 * textContent!.length), readRules(textContent!, scheme)))
    .sort((a, b) => specificityOf(a.selector) - specificityOf(b.selector))
  const copies = document.createElementNS(SVG, 'defs')

  function build(element: Element, parent: Inherited): Element {
    spend(100)
    const declared = cascade(element, rules, spend)
    const variables = resolveVariables(declared, parent, spend)
    const variable = (name: string): string | undefined => (
      spend(variables.get(name)?.length ?? 1),
      variables.get(name)
    )
    const valueOf = (name: string): string | undefined =>
      substitute(declared.get(name) ?? '', variable) || undefined
    const offered = valueOf('color-scheme')?.match(/light|dark/g) as Scheme[] | undefined
    const used = offered ? (offered.includes(scheme) ? scheme : offered[0]!) : parent.scheme
    const ownColor = valueOf('color')?.replace(/^(currentcolor|inherit)$/i, '')
    const color = withPlainColors(ownColor || parent.color, used, parent.color)
    const own = { variables, color, scheme: used }

    const built = element.cloneNode(false) as Element
    const style = new Map<string, string>()
    for (const name of [...declared.keys()].filter((one) => !one.startsWith('--'))) {
      const value = name === 'color' ? color : valueOf(name)
      built.removeAttribute(name)
      if (value) style.set(name, withPlainColors(value, used, color))
    }
    built.setAttribute('style', [...style].map(([name, value]) => `${name}:${value}`).join(';'))

    const background = element === root && (style.get('background-color') ?? style.get('background'))
    if (background) built.appendChild(backdrop(root, background))
    for (const child of element.childNodes) {
      if (child.nodeType !== child.ELEMENT_NODE) built.appendChild(child.cloneNode(false))
      else if (child.localName !== 'style') built.appendChild(build(child as Element, own))
    }

    // What a <use> shows inherits from the <use>, so each gets a copy of its own.
    const link =
      element.localName === 'use' &&
      (element.getAttributeNode('href') ?? element.getAttributeNodeNS(XLINK, 'href'))
    if (link && byId.has(link.value)) {
      const copy = copies.appendChild(build(byId.get(link.value)!, own)) as Element
      copy.setAttribute('id', `tincture-copy-${copies.childNodes.length}`)
      built.setAttribute(link.name, `#${copy.getAttribute('id')}`)
    }
    return built
  }

  const built = build(root, { variables: new Map(), color: 'canvastext', scheme: 'light' })
  built.appendChild(copies)
  return built
}

/** A rectangle that covers the picture, and any margin that fitting it leaves. */
function backdrop(root: Element, fill: string): Element {
  const [x = 0, y = 0] =
    root
      .getAttribute('viewBox')
      ?.trim()
      .split(/[\s,]+/) ?? []
  const rect = root.ownerDocument!.createElementNS(SVG, 'rect')
  const box = { x: '-500%', y: '-500%', width: '1100%', height: '1100%', transform: `translate(${x} ${y})` }
  // A gradient or an image is no fill, and leaves the first one in force.
  const style = `fill:none;fill:${fill};fill-opacity:1;stroke:none`
  for (const [name, value] of Object.entries({ ...box, style })) rect.setAttribute(name, value)
  return rect
}

/** An SVG as a browser shows it in a scheme, with every style worked out and written on its element. */
export function flattenSvg(svg: string, scheme: Scheme): string {
  if (!NEEDS_FLATTENING.test(svg) || svg.split('<', MAX_TAGS + 1).length > MAX_TAGS) return svg
  try {
    const parser = new DOMParser({
      onError(_, message) {
        throw new Error(message)
      },
    })
    const root = parser.parseFromString(svg.trim(), 'text/xml').documentElement!
    return new XMLSerializer().serializeToString(flatten(root, scheme))
  } catch {
    return svg
  }
}
