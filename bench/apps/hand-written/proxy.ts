import { type NextRequest, NextResponse } from 'next/server'
import { styles } from './tenants'

export default function proxy(request: NextRequest): Response {
  const tenant = request.headers.get('host')?.split('.')[0] ?? ''
  if (!styles.has(tenant)) return new Response('Not found', { status: 404 })
  const headers = new Headers(request.headers)
  headers.set('x-tenant', tenant)
  return NextResponse.next({ request: { headers } })
}

export const config = { matcher: '/((?!_next/static/).*)' }
