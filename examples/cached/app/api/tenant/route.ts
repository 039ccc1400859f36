import { getTheme } from 'next-tincture/server'
import { theming } from '../../../theme.config'

export async function GET(): Promise<Response> {
  const { tenant, theme } = await getTheme(theming)
  return Response.json(
    { id: tenant.id, name: tenant.name, theme },
    { headers: { 'cache-control': 'private, no-store' } },
  )
}
