import type { ReactNode } from 'react'
import { offeredThemes } from '../../../tokens/offered'
import { chooseUpload } from '../../model/edits/fonts'
import { setForAll } from '../../model/edits/tokens'
import { useEditor } from '../context'
import { DraftInput } from '../fields/draft-input'
import { Section } from '../fields/section'
import { useLabels } from '../labels/use-labels'
import { FontPicker } from './font-picker'
import { FontWarnings } from './font-warning'
import { UploadedFonts } from './uploaded-fonts'
import { useFontChoices } from './use-font-choices'

const ROLES = ['font-sans', 'font-heading', 'font-serif', 'font-mono'] as const

function FontRole({ token }: { token: string }): ReactNode {
  const t = useLabels()
  const { resolvedBrand, store } = useEditor()
  const theme = Object.keys(offeredThemes(resolvedBrand))[0]!
  const known = ROLES.find((name) => name === token)
  const role = known ? t(`fonts.${known}`) : token
  return (
    <Section title={role}>
      <div className="grid grid-cols-1 gap-2">
        <FontPicker
          label={t('fonts.picker', { role })}
          {...useFontChoices(token, theme)}
          onChoose={({ name, stack, isUpload }) =>
            store.edit((design, rules) =>
              isUpload ? chooseUpload(design, token, name, rules) : setForAll(design, token, stack),
            )
          }
        />
        <DraftInput
          aria-label={t('fonts.stack', { role })}
          value={resolvedBrand.themes[theme]!.tokens[token]!}
          apply={(design, text) => setForAll(design, token, text)}
          className="h-8 text-muted-foreground focus:text-foreground"
        />
        <FontWarnings token={token} />
      </div>
    </Section>
  )
}

export function TypePanel(): ReactNode {
  const { entries } = useEditor().rules.schema
  const tokens = [...new Set([...ROLES, ...entries.keys()])].filter(
    (name) => entries.get(name)?.token.type === 'fontFamily',
  )
  return (
    <>
      {tokens.map((token) => (
        <FontRole key={token} token={token} />
      ))}
      <UploadedFonts />
    </>
  )
}
