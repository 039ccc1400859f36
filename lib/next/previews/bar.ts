import { escapeMarkup } from '../../shared/escape'
import type { ResolvedTenant } from '../../tenant/tenant'
import { EXIT, PREVIEW_PARAM } from './protocol'

const ID = 'tincture-preview'
const ENGLISH = { title: 'Draft preview', exit: 'Exit preview' }

/** In colours of its own, since it must be readable on any draft. It floats, so the page keeps its real layout. */
export const BAR_CSS = `
  #${ID},#${ID} *{all:initial;box-sizing:border-box;color:#fff;font:500 14px/20px system-ui,sans-serif;direction:inherit}
  #${ID}{position:fixed;z-index:2147483647;inset:auto 12px calc(12px + env(safe-area-inset-bottom));margin:auto;width:fit-content;
  display:flex;align-items:center;gap:10px;padding:6px;padding-inline-start:16px;border:1px solid #71717a;border-radius:24px;
  background:#18181b;box-shadow:0 4px 16px #0005}
  #${ID}::before{content:"";flex:none;width:8px;height:8px;border-radius:50%;background:#fbbf24}
  #${ID} button{padding:5px 13px;border:1px solid #fff;border-radius:16px;background:#fff;color:#18181b;cursor:pointer}
  #${ID} button:hover{background:#e4e4e7}
  #${ID} button:focus-visible{outline:2px solid #fbbf24;outline-offset:2px}
  @media print{#${ID}{display:none}}`.replace(/\n +/g, '')

/** The bar that says that this is a draft. Its form goes to `endpoint`, which ends the preview. */
export function barHtml(
  { labels = ENGLISH }: NonNullable<ResolvedTenant['preview']>,
  endpoint: string,
): string {
  const [title, exit, action] = [labels.title, labels.exit, endpoint].map(escapeMarkup)
  return (
    `<aside id="${ID}" aria-label="${title}"><span>${title}</span>` +
    `<form action="${action}"><button name="${PREVIEW_PARAM}" value="${EXIT}">${exit}</button></form></aside>`
  )
}

/**
 * The source of a function that puts the bar's HTML on the page, and keeps it there if React redraws `<body>`. It is no
 * component, which would be in every app's bundle.
 */
export const showBar = `((html) => {
  const bar = Object.assign(document.createElement('div'), { innerHTML: html }).firstChild
  const place = () => bar.isConnected || document.body?.append(bar)
  const start = () => {
    place()
    new MutationObserver(place).observe(document, { childList: true, subtree: true })
  }
  document.readyState == 'loading' ? addEventListener('DOMContentLoaded', start) : start()
})`.replace(/\n +/g, '\n')
