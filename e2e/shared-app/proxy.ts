import { createThemeMiddleware } from 'next-tincture/middleware'
import { NextResponse } from 'next/server'
import { withCsp } from '../../app/csp'
import { theming } from './theme.config'

export default createThemeMiddleware(theming, (request) => {
  const { pathname } = request.nextUrl
  const isSignedIn = request.cookies.has('session')
  if (pathname === '/pages/policy') return withCsp(request)
  if (pathname === '/pages/guarded' && !isSignedIn) return NextResponse.redirect(new URL('/', request.url))
  if (pathname === '/uploads' && !isSignedIn) return new Response('Sign in first.', { status: 401 })
  // It throws without the header, as the negotiation in Next's guide to internationalisation does.
  if (pathname === '/pages/language') Intl.getCanonicalLocales(request.headers.get('accept-language') ?? '*')
  if (pathname === '/pages/cart' && !isSignedIn)
    return NextResponse.next({ headers: { 'set-cookie': 'session=new' } })
  if (pathname === '/pages/long') return NextResponse.next({ headers: { 'x-long': 'a'.repeat(7000) } })
  if (pathname === '/pages/alias') return NextResponse.rewrite(new URL('/pages/target', request.url))
})

export const config = { matcher: '/((?!_next/static/).*)' }
