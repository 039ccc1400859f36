import { redirect } from 'next/navigation'

async function order() {
  'use server'
  redirect('/thanks')
}

export default function Home() {
  return (
    <form action={order}>
      <button style={{ background: 'var(--primary)' }}>Order</button>
    </form>
  )
}
