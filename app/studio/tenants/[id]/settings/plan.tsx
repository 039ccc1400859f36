'use client'

import { useRouter } from 'next/navigation'
import type { Tenant } from 'next-tincture'
import { type ReactNode, useState } from 'react'
import { ActionForm, FormError, Submit } from '@/components/ui/admin/action-form'
import { TextField } from '@/components/ui/admin/text-field'
import { Checkbox, Label } from '@/components/ui/field'
import { updateTenant } from './update-tenant'

type Section = NonNullable<Tenant['allow']>[number]

const LABELS: Record<Section, string> = {
  logo: 'Logo',
  color: 'Brand colour',
  accents: 'Accent colours',
  radius: 'Radius',
  fonts: 'Fonts',
  tokens: 'Tokens',
  themes: 'Themes',
  palettes: 'Palettes',
  domains: 'Domains',
  images: 'Images',
  css: 'Custom CSS',
}
const SECTIONS = Object.keys(LABELS) as Section[]
const DEFAULT_ALLOW = SECTIONS.filter((section) => section !== 'css')

interface SectionsFormProps {
  id: string
  legend: string
  action: string
  checked: readonly Section[]
  /** The tenant's new fields, from the sections that are ticked and the form's other fields. */
  toFields(sections: Section[], fields: Record<string, string>): Partial<Tenant>
  children?: ReactNode
}

function SectionsForm({ id, legend, action, checked, toFields, children }: SectionsFormProps): ReactNode {
  const router = useRouter()
  const [isSaved, setSaved] = useState(false)

  async function save(fields: Record<string, string>): Promise<void> {
    const ticked = SECTIONS.filter((section) => section in fields)
    await updateTenant(id, () => toFields(ticked, fields))
    setSaved(true)
    router.refresh()
  }

  return (
    <ActionForm action={save} onChange={() => setSaved(false)} className="grid gap-5">
      {children}
      <fieldset className="grid grid-cols-2 gap-x-4 gap-y-1 sm:grid-cols-3">
        <legend className="mb-2 text-sm font-medium">{legend}</legend>
        {SECTIONS.map((section) => (
          <Label key={section} className="min-h-7 font-normal">
            <Checkbox name={section} defaultChecked={checked.includes(section)} />
            {LABELS[section]}
          </Label>
        ))}
      </fieldset>
      <FormError />
      <Submit variant="outline" aria-live="polite" className="justify-self-end">
        {isSaved ? 'Saved' : action}
      </Submit>
    </ActionForm>
  )
}

export function Plan({ id, allow = DEFAULT_ALLOW }: { id: string } & Pick<Tenant, 'allow'>): ReactNode {
  return (
    <SectionsForm
      id={id}
      action="Change plan"
      legend="This tenant may set"
      checked={allow}
      toFields={(sections) => ({ allow: String(sections) === String(DEFAULT_ALLOW) ? undefined : sections })}
    />
  )
}

export function Reseller({
  id,
  parent,
  locked = [],
}: { id: string } & Pick<Tenant, 'parent' | 'locked'>): ReactNode {
  return (
    <SectionsForm
      id={id}
      action="Apply"
      legend="Locked for this tenant’s own clients"
      checked={locked}
      toFields={(sections, fields) => ({
        parent: fields.parent!.trim().toLowerCase() || undefined,
        locked: sections.length ? sections : undefined,
      })}
    >
      <TextField
        label="Parent"
        name="parent"
        defaultValue={parent}
        placeholder="None"
        hint="The id of the tenant whose brand this one starts from, as in its address."
        autoComplete="off"
        autoCapitalize="none"
      />
    </SectionsForm>
  )
}
