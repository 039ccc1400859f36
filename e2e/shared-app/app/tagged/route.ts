export function GET(request: Request): Response {
  const headers = { etag: '"one"', 'cache-control': 'private, no-cache' }
  const isSame = request.headers.get('if-none-match') === headers.etag
  return new Response(isSame ? null : 'tagged', { status: isSame ? 304 : 200, headers })
}
