'use client'

import { type ReactNode, useActionState } from 'react'
import type { BrandColumns } from '../lib/companies'
import { saveBrand } from './save-brand'

export function BrandForm({ saved }: { saved: BrandColumns }): ReactNode {
  const [{ values, errors }, action, isPending] = useActionState(saveBrand, { values: saved, errors: [] })
  return (
    <form action={action}>
      <label>
        Brand colour <input name="color" defaultValue={values.color ?? ''} />
      </label>
      <label>
        Corner radius <input name="radius" defaultValue={values.radius ?? ''} />
      </label>
      {errors.length > 0 && <p role="alert">{errors.join(' ')}</p>}
      <button disabled={isPending}>Save</button>
    </form>
  )
}
