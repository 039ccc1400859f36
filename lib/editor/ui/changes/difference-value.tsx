import type { ReactNode } from 'react'
import { Swatch } from '../../../../components/ui/admin/swatch'
import type { Brand, Palette } from '../../../brand/brand'
import { SEED_FIELDS } from '../../../brand/read-colors'
import type { FontFace, Logo } from '../../../tokens/css'
import type { Schema } from '../../../tokens/schema'
import { type DesignTree, isTree } from '../../model/changes/design-tree'
import { type Subject, subjectOf } from '../../model/changes/summary'
import { useEditor } from '../context'
import { imageTitle } from '../images/title'
import type { Translator } from '../labels/translate'
import { useLabels } from '../labels/use-labels'

function isColor({ kind, name = '' }: Subject, schema: Schema): boolean {
  if (kind === 'token') return schema.entries.get(name)?.token.type === 'color'
  return kind.startsWith('logo.plate') || SEED_FIELDS.some((field) => field === kind)
}

function textOf(t: Translator, { kind }: Subject, value: unknown): string {
  if (kind === 'theme' && isTree(value)) {
    const scheme = t.theme(value.get('scheme') as string)
    const count = (value.get('tokens') as DesignTree).size
    return t(count ? 'value.themeWithTokens' : 'value.theme', { scheme, count })
  }
  if (kind === 'system' || typeof value === 'boolean') return t(value ? 'value.on' : 'value.off')
  if (kind === 'scheme') return t(`scheme.${value as Required<Brand>['scheme']}`)
  if (kind === 'domains') return t.list(value as string[]) || t('value.none')
  // An upload is named by its hash, of which the start tells two apart.
  if (kind === 'font')
    return t.list(
      (value as FontFace[]).map(({ src }) => src.replace(/^.*\/|(?<=[\da-f]{8})[\da-f]{8,}/g, '')),
    )
  if (/^(defaultTheme|themeScheme|system\.)/.test(kind)) return t.theme(value as string)
  return typeof value === 'object' ? JSON.stringify(value) : String(value)
}

/** One side of a difference. */
export function DifferenceValue({ path, value }: { path: string[]; value: unknown }): ReactNode {
  const t = useLabels()
  const { schema } = useEditor().rules
  const subject = subjectOf({ path })
  if (value === undefined) return <span className="text-muted-foreground">{t('value.none')}</span>
  if (subject.kind === 'css')
    return (
      <pre
        tabIndex={0}
        className="max-h-48 min-w-0 overflow-y-auto font-mono text-xs wrap-anywhere whitespace-pre-wrap"
      >
        {value as string}
      </pre>
    )
  if (subject.kind === 'token' && schema.entries.get(subject.name!)?.token.type === 'url' && value !== 'none')
    return (
      <img
        // Derived values come as CSS.
        src={(value as string).replace(/^url\("(.*)"\)$/, '$1')}
        alt={imageTitle(t, schema, subject.name!)}
        className="h-12 w-20 rounded-md object-cover"
      />
    )
  if (/^logo\.(light|dark|icon)$/.test(subject.kind)) {
    const src = typeof value === 'string' ? value : (value as Logo).light
    // Mid grey shows both a white logo and a black one.
    return (
      <img
        src={src}
        alt={t('subject.logo.light')}
        className="h-9 w-fit max-w-full rounded-md bg-[#a3a3a3] object-contain p-1"
      />
    )
  }
  const color =
    subject.kind === 'palette' ? (value as Palette).color : isColor(subject, schema) && (value as string)
  if (!color) return <span className="wrap-anywhere">{textOf(t, subject, value)}</span>
  return (
    <span className="flex items-center gap-2 font-mono text-xs wrap-anywhere">
      <Swatch color={color} />
      {color}
    </span>
  )
}
