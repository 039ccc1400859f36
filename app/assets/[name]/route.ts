import { StoreError } from 'next-tincture/store'
import { readAsset } from '@/app/_lib/assets'

const refuse = (status: number, message: string): Response =>
  new Response(message, { status, headers: { 'cache-control': 'no-store' } })

export async function GET(_: Request, { params }: { params: Promise<{ name: string }> }): Promise<Response> {
  try {
    const asset = await readAsset(`/assets/${(await params).name}`)
    if (!asset) return refuse(404, 'No such asset.')
    const headers = {
      'content-type': asset.type,
      'cache-control': 'public, max-age=31536000, immutable',
      'access-control-allow-origin': '*',
      // An SVG that is opened directly is a document, on the same origin as the studio.
      'content-security-policy': "default-src 'none'; style-src 'unsafe-inline'; img-src data:; sandbox",
    }
    return new Response(asset.bytes as BodyInit, { headers })
  } catch (error) {
    if (error instanceof StoreError) return refuse(503, 'The asset cannot be loaded just now.')
    throw error
  }
}
