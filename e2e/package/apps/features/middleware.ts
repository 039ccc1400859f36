import { createThemeMiddleware } from 'next-tincture/middleware'
import { createStore } from 'next-tincture/store'
import type { NextFetchEvent, NextRequest } from 'next/server'
import { cached, live } from './theme.config'

const perRequest = createThemeMiddleware(live)
const shared = createThemeMiddleware(cached)

function tryStore() {
  try {
    createStore()
    return new Response('The store opened.')
  } catch (error) {
    return new Response(String(error))
  }
}

export default function middleware(request: NextRequest, event: NextFetchEvent) {
  const { pathname } = request.nextUrl
  if (pathname === '/store-on-edge') return tryStore()
  return (pathname.startsWith('/live') ? perRequest : shared)(request, event)
}

export const config = { matcher: ['/', '/((?!_next/static/|_next/image$).*)'] }
