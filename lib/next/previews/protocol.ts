import type { ResolvedConfig } from '../../tenant/theming'
import { BASE_PATH } from '../internals/base-path'
import { CHOICE_PATH } from '../protocol'

/** Holds the link's token, out of scripts' reach. */
export const PREVIEW_COOKIE = 'tincture-preview'
/** Tells a static page's script that the other cookie is there. */
export const PREVIEW_FLAG_COOKIE = 'tincture-previewing'
/** In a query, marks a request as one about a preview. A URL that has it is never cached. */
export const PREVIEW_PARAM = 'preview'
/** In place of a token, ends the preview. */
export const EXIT = 'exit'
/** What the brand handler serves for static pages, which have no middleware. */
export const PREVIEW_FILES = { link: 'preview', script: 'preview.js', stylesheet: 'preview.css' }

const PREVIEW_HEADERS = {
  'cache-control': 'private, no-store',
  'cdn-cache-control': 'no-store',
  'x-robots-tag': 'noindex',
}

/** The path of `answerPreviewRequest`. The middleware has it where it takes choices, which every matcher covers. */
export function previewEndpoint({ rendering, brandPath }: ResolvedConfig, prefix = ''): string {
  const path = rendering === 'static' ? `${brandPath}/${PREVIEW_FILES.link}` : prefix + CHOICE_PATH
  return BASE_PATH + path
}

export const isForPreview = ({ url }: Request): boolean =>
  url.includes(PREVIEW_PARAM) && new URL(url).searchParams.has(PREVIEW_PARAM)

export function markAsPreview(response: Response): Response {
  for (const [name, value] of Object.entries(PREVIEW_HEADERS)) response.headers.set(name, value)
  return response
}
