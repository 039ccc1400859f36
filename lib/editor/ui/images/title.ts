import type { Schema } from '../../../tokens/schema'
import type { Translator } from '../labels/translate'

/** An image token's description, or else its name in words. */
export function imageTitle(t: Translator, { entries }: Schema, name: string): string {
  const words = name.replaceAll('-', ' ').replace(/^./, (letter) => letter.toUpperCase())
  return t.or(`token.${name}`, entries.get(name)?.token.description ?? words)
}
