'use server'

import { getTheme } from 'next-tincture/server'
import { redirect } from 'next/navigation'
import { theming } from '../../../theme.config'

export async function findTable(_previous: string, form: FormData): Promise<string> {
  if (form.has('evening')) redirect('/evening')
  // An action has a request, so it needs no segment.
  const { tenant } = await getTheme(theming)
  return `${tenant.name} has a table for ${form.get('name') || 'you'}.`
}
