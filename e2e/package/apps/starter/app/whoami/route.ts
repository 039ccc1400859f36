import { getTheme } from 'next-tincture/server'
import { theming } from '@/theme.config'

export async function GET() {
  const { tenant, theme } = await getTheme(theming)
  return new Response(`${tenant.id} ${theme}`)
}
