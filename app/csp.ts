import { type NextRequest, NextResponse } from 'next/server'

function policy(nonce: string, allowStyleAttributes: boolean): string {
  // In development, React evaluates code to rebuild stack traces, and Next's overlay injects styles.
  const isDevelopment = process.env.NODE_ENV === 'development'
  return [
    "default-src 'self'",
    `script-src 'nonce-${nonce}' 'strict-dynamic'${isDevelopment ? " 'unsafe-eval'" : ''}`,
    `style-src 'self' ${isDevelopment ? "'unsafe-inline'" : `'nonce-${nonce}'`}`,
    ...(allowStyleAttributes ? ["style-src-attr 'unsafe-inline'"] : []),
    "img-src 'self' data: https:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join('; ')
}

/** Sets the policy on the request too, which is where Next and getTheme() find the nonce. */
export function withCsp(request: NextRequest, { allowStyleAttributes = false } = {}): NextResponse {
  const csp = policy(btoa(crypto.randomUUID()), allowStyleAttributes)
  request.headers.set('content-security-policy', csp)
  return NextResponse.next({ headers: { 'content-security-policy': csp } })
}
