import { getOwn } from '../shared/objects'
import { quote } from '../shared/text'
import type { ResolvedBrand } from '../tokens/css'
import { defaultSchema } from '../tokens/default-schema'
import type { Schema } from '../tokens/schema'
import { writeCss, writeRegistry, writeTailwind } from './css/write'
import { writeDesignTokens } from './dtcg/write'
import { writeEmail } from './email'

type Writer = (brand: ResolvedBrand, options: Required<ExportOptions>) => string

export interface ExportOptions {
  /** Names a registry item. */
  name?: string
  schema?: Schema
}

export type ExportFormat = 'css' | 'tailwind' | 'shadcn' | 'dtcg' | 'email'

export const WRITERS: Record<ExportFormat, Writer> = {
  css: (brand) => writeCss(brand),
  tailwind: (brand, { schema }) => writeTailwind(brand, schema),
  shadcn: (brand, { name }) => writeRegistry(brand, name),
  dtcg: (brand, { schema }) => writeDesignTokens(brand, schema),
  email: (brand, { schema }) => writeEmail(brand, schema),
}

/** A resolved brand as the text of a file. All formats but `email` import again unchanged. */
export function exportBrand(brand: ResolvedBrand, format: ExportFormat, options: ExportOptions = {}): string {
  const write = getOwn<Writer>(WRITERS, format)
  if (!write)
    throw new Error(`Unknown format ${quote(format)}. Use one of: ${Object.keys(WRITERS).join(', ')}.`)
  return write(brand, { name: options.name ?? 'brand', schema: options.schema ?? defaultSchema })
}
