import { getTheme } from 'next-tincture/server'
import { theming } from '@/theme.config'

export default async function Thanks() {
  const { tenant } = await getTheme(theming)
  return <h1>Thanks from {tenant.name}</h1>
}
