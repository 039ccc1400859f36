import { type NextRequest, NextResponse } from 'next/server'
import { isStudioPath } from './tenants'

function policy(nonce: string, isStudio: boolean): string {
  // In development, React evaluates code to rebuild stack traces, and Next's overlay injects styles.
  const isDevelopment = process.env.NODE_ENV === 'development'
  return [
    "default-src 'self'",
    `script-src 'nonce-${nonce}' 'strict-dynamic'${isDevelopment ? " 'unsafe-eval'" : ''}`,
    `style-src 'self' ${isDevelopment ? "'unsafe-inline'" : `'nonce-${nonce}'`}`,
    // The studio's swatches and preview take their colours from style attributes.
    ...(isStudio ? ["style-src-attr 'unsafe-inline'"] : []),
    "img-src 'self' data: https:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join('; ')
}

/** Sets the policy on the request too, which is where Next and getTheme() find the nonce. */
export function withCsp(request: NextRequest): NextResponse {
  const csp = policy(btoa(crypto.randomUUID()), isStudioPath(request.nextUrl.pathname))
  request.headers.set('content-security-policy', csp)
  return NextResponse.next({ headers: { 'content-security-policy': csp } })
}
