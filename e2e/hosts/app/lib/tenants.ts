import { createStore } from 'next-tincture/store'

const seed = {
  acme: { name: 'Acme', brand: { color: '#e11d48' } },
  globex: { name: 'Globex', brand: { color: '#2563eb' } },
}

export const tenants = createStore({ seed })
export const storage = undefined
