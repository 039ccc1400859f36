import { MAX_DEPTH, type SourceLocation, tooDeep } from '../source'

export interface Layer {
  /** A higher rank wins. Set by `rankLayers`, once every layer is known. */
  rank: number
  depth: number
  children: Map<string | symbol, Layer>
}

export function createLayer(depth = 0): Layer {
  return { rank: 0, depth, children: new Map() }
}

/** The layer with this dotted name, declared on first use. Each unnamed layer is a new one. */
export function sublayer(parent: Layer, name: string, location: SourceLocation): Layer {
  let layer = parent
  for (const key of name ? name.split('.') : [Symbol()]) {
    if (layer.depth >= MAX_DEPTH) throw tooDeep(location)
    if (!layer.children.has(key)) layer.children.set(key, createLayer(layer.depth + 1))
    layer = layer.children.get(key)!
  }
  return layer
}

/** Later layers outrank earlier ones, and a layer's own rules outrank its sublayers. */
export function rankLayers(layer: Layer, first = 0): number {
  let next = first
  for (const child of layer.children.values()) next = rankLayers(child, next)
  layer.rank = next
  return next + 1
}
