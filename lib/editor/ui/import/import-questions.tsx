'use client'

import { defaultSchema } from 'next-tincture'
import { type ComponentProps, type ReactNode, useId, useState } from 'react'
import { Swatch } from '../../../../components/ui/admin/swatch'
import { Field, Label, Select } from '../../../../components/ui/field'
import type { Answers, Outcome } from './import-request'

const TOKENS = [...defaultSchema.entries.keys()]
/** An import stops where one of these cannot be read. */
const ESSENTIAL = ['primary', 'background', 'foreground']
// Every path has a prefix as an option's value, so none can be taken for "Automatic".
const PATH = 'path:'

interface QuestionProps extends Omit<ComponentProps<'select'>, 'onChange'> {
  label: ReactNode
  onChange(value: string): void
}

function Question({ label, onChange, ...props }: QuestionProps): ReactNode {
  const id = useId()
  return (
    <Field className="grid-cols-1 gap-1.5">
      <Label htmlFor={id} className="text-xs wrap-anywhere">
        {label}
      </Label>
      <Select id={id} onChange={({ target }) => onChange(target.value)} {...props} />
    </Field>
  )
}

function Group({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <fieldset className="min-w-0">
      <legend className="mb-2 text-sm font-semibold">{title}</legend>
      <div className="grid grid-cols-1 gap-3 sm:grid-cols-3">{children}</div>
    </fieldset>
  )
}

const optionsOf = (names: string[]): ReactNode =>
  names.map((name) => (
    <option key={name} value={name}>
      {name.slice(name.indexOf('=') + 1)}
    </option>
  ))

interface QuestionsProps {
  outcome: Outcome
  answers: Answers
  onChange(answers: Answers): void
}

/** Where the files hold several themes or brands. Another choice has other tokens, so it clears their sources. */
export function ThemeQuestions({ outcome: { alternatives }, answers, onChange }: QuestionsProps): ReactNode {
  const forSchemes = alternatives.filter(({ schemes }) => schemes.length)
  if (!alternatives.length) return null
  return (
    <Group title="What to read">
      {alternatives
        .filter(({ select }) => select.length)
        .map(({ of, select }) => (
          <Question
            key={select[0]}
            label={`Which ${of}`}
            value={answers.select[select[0]!] ?? ''}
            onChange={(name) =>
              onChange({ ...answers, map: {}, select: { ...answers.select, [select[0]!]: name } })
            }
          >
            <option value="">Automatic</option>
            {optionsOf(select)}
          </Question>
        ))}
      {forSchemes.length > 0 &&
        (['light', 'dark'] as const).map((scheme) => (
          <Question
            key={scheme}
            label={`Use for ${scheme}`}
            value={answers[scheme] ?? ''}
            onChange={(name) => onChange({ ...answers, map: {}, [scheme]: name || undefined })}
          >
            <option value="">Automatic</option>
            {forSchemes.map(({ of, schemes }) => (
              <optgroup key={schemes[0]} label={of}>
                {optionsOf(schemes)}
              </optgroup>
            ))}
          </Question>
        ))}
    </Group>
  )
}

/** Gives a token its source, in every theme or in one. */
export function SourceQuestions({
  outcome: { sources, result },
  answers,
  onChange,
}: QuestionsProps): ReactNode {
  const [keys, setKeys] = useState([...new Set([...ESSENTIAL, ...Object.keys(answers.map)])])
  const mapped = result?.report.mapped ?? []
  const themes = [...new Set(mapped.map(({ theme }) => theme))]
  if (!sources.length) return null

  function answer(key: string, value: string): void {
    const others = Object.fromEntries(Object.entries(answers.map).filter(([other]) => other !== key))
    onChange({ ...answers, map: value ? { ...others, [key]: value.slice(PATH.length) } : others })
  }

  function ask(key: string): ReactNode {
    const [token, theme] = key.split(':').reverse() as [string, string?]
    const wantsColor = defaultSchema.entries.get(token)?.token.type === 'color'
    const now = mapped.find((one) => one.token === token && (!theme || one.theme === theme))
    const chosen = answers.map[key]
    return (
      <Question
        key={key}
        label={
          <>
            {theme ? `${token} in ${theme}` : token}
            <Swatch color={now && wantsColor ? String(now.value) : undefined} />
          </>
        }
        value={chosen === undefined ? '' : PATH + chosen}
        onChange={(value) => answer(key, value)}
      >
        <option value="">Automatic{now && chosen === undefined && ` (${now.from})`}</option>
        <option value={PATH}>Derive it</option>
        {sources
          .filter(({ color }) => wantsColor === !!color)
          .map(({ path, color }) => (
            <option key={path} value={PATH + path}>
              {color ? `${path} · ${color}` : path}
            </option>
          ))}
      </Question>
    )
  }

  return (
    <Group title="Where tokens come from">
      {keys.map(ask)}
      <Question label="Another token" value="" onChange={(key) => setKeys([...keys, key])}>
        <option value="">Choose…</option>
        {['', ...(themes.length > 1 ? themes : [])].map((theme) => (
          <optgroup key={theme} label={theme ? `In ${theme} only` : 'In every theme'}>
            {TOKENS.map((token) => [theme ? `${theme}:${token}` : token, token] as const)
              .filter(([key]) => !keys.includes(key))
              .map(([key, token]) => (
                <option key={key} value={key}>
                  {token}
                </option>
              ))}
          </optgroup>
        ))}
      </Question>
    </Group>
  )
}
