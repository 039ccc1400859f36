import { randomUUID } from 'node:crypto'
import { hashPassword } from 'better-auth/crypto'
import { migrate } from 'drizzle-orm/libsql/migrator'
import type { Brand } from 'next-tincture'
import { newInvoiceCode } from '@/lib/invoices'
import { db } from '.'
import { account, user } from './auth'
import { brands } from './branding'
import { companies, invoices } from './schema'

type Sample = typeof companies.$inferInsert & { brand?: Brand; items: string[] }

const SAMPLES: Sample[] = [
  {
    slug: 'ember',
    name: 'Ember Roasters',
    plan: 'pro',
    brand: { color: '#c2410c', tokens: { radius: '0.125rem' } },
    items: ['House espresso, 24 kg', 'Filter subscription', 'Grinder service', 'Barista training'],
  },
  {
    slug: 'fern',
    name: 'Fern Tea House',
    plan: 'free',
    brand: { color: '#047857' },
    items: ['Spring sencha, 6 kg', 'Tasting for twelve', 'Gift boxes'],
  },
  {
    slug: 'northlight',
    name: 'Northlight Agency',
    plan: 'pro',
    locked: ['radius'],
    brand: { color: '#7c3aed', tokens: { radius: '1.25rem' } },
    items: ['Brand refresh', 'Monthly retainer'],
  },
  {
    slug: 'harbor',
    name: 'Harbor Books',
    plan: 'pro',
    agency: 'northlight',
    items: ['Reading room order', 'Book club, autumn', 'Window display'],
  },
]
const CUSTOMERS = ['Corner Café', 'Hotel Meridian', 'Canal Street Deli', 'Parkside Offices']
const CENTS = [62_400, 18_950, 14_000, 45_000]
const WEEK = 7 * 24 * 60 * 60 * 1000

async function addSample({ brand, items, ...company }: Sample): Promise<void> {
  const { slug } = company
  const [id, now, email] = [randomUUID(), new Date(), `owner@${slug}.test`]
  const row = { id, createdAt: now, updatedAt: now }
  const password = await hashPassword(`${slug}-password`)
  await db.batch([
    db.insert(companies).values(company),
    db.insert(user).values({ ...row, name: email, email, emailVerified: true, company: slug }),
    db.insert(account).values({ ...row, userId: id, accountId: id, providerId: 'credential', password }),
    db.insert(invoices).values(
      items.map((item, n) => ({
        code: newInvoiceCode(),
        company: slug,
        customer: CUSTOMERS[n],
        item,
        cents: CENTS[n],
        issuedAt: new Date(now.getTime() - n * WEEK),
        isPaid: n > 1,
      })),
    ),
  ])
  if (brand)
    await db
      .insert(brands)
      .values({ tenant: slug, revision: 1, brand, author: email, savedAt: now.toISOString() })
}

/** Migrates the database, and gives an empty one the sample companies. */
export async function prepareDatabase(): Promise<void> {
  await migrate(db, { migrationsFolder: 'db/migrations' })
  if (await db.$count(companies)) return
  for (const sample of SAMPLES) await addSample(sample)
}
