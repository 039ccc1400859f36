import { eq } from 'drizzle-orm'
import { headers } from 'next/headers'
import { redirect } from 'next/navigation'
import { cache } from 'react'
import { db } from '@/db'
import { companies } from '@/db/schema'
import { findUser } from './auth'

/** The session alone says whose data a page or an action may touch. A visitor can choose the host and every field. */
export const requireStaff = cache(async () => {
  const user = await findUser(await headers())
  if (!user) redirect('/sign-in')
  const [company] = await db.select().from(companies).where(eq(companies.slug, user.company))
  return { email: user.email, company }
})
