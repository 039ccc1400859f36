'use server'

import { resolveBrand, ValidationError } from 'next-tincture'
import { revalidatePath } from 'next/cache'
import { cookies } from 'next/headers'
import { redirect } from 'next/navigation'
import { type BrandColumns, toBrand, updateBrand } from '../lib/companies'
import { findUser } from '../lib/session'
import { theming } from '../theme.config'

export interface FormState {
  values: BrandColumns
  errors: string[]
}

export async function saveBrand(_previous: FormState, form: FormData): Promise<FormState> {
  // The session alone says whose brand this is. A visitor can choose the host and every field.
  const user = await findUser(await cookies())
  if (!user) redirect('/sign-in')

  const field = (name: string): string | null => String(form.get(name) ?? '').trim() || null
  const values = { color: field('color'), radius: field('radius') }
  try {
    resolveBrand(toBrand(values))
  } catch (error) {
    if (!(error instanceof ValidationError)) throw error
    return { values, errors: error.issues.map(({ message }) => message) }
  }

  updateBrand(user.company, values)
  theming.invalidate(user.company)
  revalidatePath('/', 'layout')
  return { values, errors: [] }
}
