import { Chart } from './chart'
import { Toggle } from './toggle'

const CARD = 'rounded-xl border border-slate-200 bg-white p-5 dark:border-slate-800 dark:bg-slate-900'
const BADGES = {
  Paid: 'bg-green-100 text-green-800',
  Sent: 'bg-indigo-100 text-indigo-700',
  Overdue: 'bg-amber-100 text-amber-800',
}
const INVOICES = [
  ['Harbour Books', '$4,200', 'Paid'],
  ['Juniper Dental', '$1,850', 'Sent'],
  ['Kiln & Co', '$960', 'Overdue'],
] as const

export default function Page() {
  return (
    <main className="mx-auto grid max-w-lg gap-4 p-6">
      <header className="flex items-center gap-4">
        <h1 className="mr-auto text-xl font-semibold">Invoices</h1>
        <Toggle />
        <button className="rounded-lg bg-indigo-600 px-3.5 py-2 text-sm font-medium text-white hover:bg-indigo-700">
          New invoice
        </button>
      </header>
      <section className={CARD}>
        <p className="text-sm text-slate-600 dark:text-slate-400">Revenue this year</p>
        <p className="text-3xl font-semibold">$128,400</p>
        <Chart />
      </section>
      <section className={`${CARD} grid gap-3 text-sm`}>
        {INVOICES.map(([client, amount, status]) => (
          <p key={client} className="flex items-center gap-4">
            <span className="mr-auto font-medium">{client}</span>
            {amount}
            <span className={`w-20 rounded-full py-0.5 text-center text-xs font-medium ${BADGES[status]}`}>
              {status}
            </span>
          </p>
        ))}
        <a href="#all" className="font-medium text-indigo-600 dark:text-indigo-400">
          See all invoices
        </a>
      </section>
    </main>
  )
}
