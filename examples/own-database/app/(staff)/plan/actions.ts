'use server'

import { eq } from 'drizzle-orm'
import { revalidatePath } from 'next/cache'
import { db } from '@/db'
import { companies } from '@/db/schema'
import { requireStaff } from '@/lib/staff'
import { theming } from '@/theme.config'

/** Stands for your payment provider's webhook. */
export async function changePlan(form: FormData): Promise<void> {
  const { slug } = (await requireStaff()).company
  const plan = form.get('plan') === 'pro' ? 'pro' : 'free'
  await db.update(companies).set({ plan }).where(eq(companies.slug, slug))
  theming.invalidate(slug)
  revalidatePath('/', 'layout')
}
