/** Any CSS colour, `var()` included, as the opaque hex that browser chrome needs, read in `element`'s theme. */
export function opaqueHex(color: string, element: Element = document.body): string {
  const probe = document.createElement('i')
  probe.hidden = true
  probe.style.color = color
  probe.style.backgroundColor = 'var(--background, Canvas)'
  element.append(probe)
  const computed = getComputedStyle(probe)
  const canvas = document.createElement('canvas').getContext('2d')!
  for (const layer of ['#fff', computed.backgroundColor, computed.color]) {
    canvas.fillStyle = layer
    canvas.fillRect(0, 0, 1, 1)
  }
  probe.remove()
  const channels = [...canvas.getImageData(0, 0, 1, 1).data.slice(0, 3)]
  return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`
}

/** Sets the colour of the browser's chrome until the returned function is called. The first such tag wins. */
export function overrideThemeColor(color: string, element?: Element): () => void {
  const meta = document.createElement('meta')
  meta.name = 'theme-color'
  meta.content = opaqueHex(color, element)
  document.head.prepend(meta)
  return () => meta.remove()
}
