import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { requireStaff } from '@/lib/staff'
import { changePlan } from './actions'

export const metadata: Metadata = { title: 'Plan' }

const PLANS = [
  {
    id: 'free',
    name: 'Free',
    price: '€0',
    has: ['Unlimited invoices', 'Your logo and colour', 'A portal on our domain'],
  },
  {
    id: 'pro',
    name: 'Pro',
    price: '€19',
    has: ['All that Free has', 'Fonts, corners and every token', 'A portal on your own domain'],
  },
]

export default async function Page(): Promise<ReactNode> {
  const { company } = await requireStaff()
  return (
    <main>
      <hgroup>
        <h1>Plan</h1>
        <p>Changing plan deletes nothing. What you set on Pro comes back when you do.</p>
      </hgroup>
      <div className="columns">
        {PLANS.map(({ id, name, price, has }) => (
          <form key={id} className="card plan" action={changePlan} data-current={id === company.plan}>
            <h2>{name}</h2>
            <p>
              <strong>{price}</strong> a month
            </p>
            <ul>
              {has.map((line) => (
                <li key={line}>{line}</li>
              ))}
            </ul>
            <button className="button" name="plan" value={id} disabled={id === company.plan}>
              {id === company.plan ? 'Your plan' : `Switch to ${name}`}
            </button>
          </form>
        ))}
      </div>
    </main>
  )
}
