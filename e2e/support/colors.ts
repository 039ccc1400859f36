import { inflateSync } from 'node:zlib'
import { formatHex } from 'culori'
import sharp from 'sharp'

/** The colour of an image's top left pixel. */
export async function cornerOf(bytes) {
  const [r, g, b] = await sharp(bytes).raw().toBuffer()
  return formatHex(`rgb(${r} ${g} ${b})`)
}

/** A CSS colour as the browser's computed styles spell it. */
export const computed = (page, color) =>
  page.evaluate((color) => {
    const sample = document.head.appendChild(document.createElement('meta'))
    sample.style.color = color
    return getComputedStyle(sample).color
  }, color)

/** Prints a page as browsers do by default, without backgrounds, and lists the colours of its text and its fills. */
export async function printedColors(page) {
  const pdf = (await page.pdf()).toString('latin1')
  const [text, fills] = [new Set(), new Set()]
  for (const [, packed] of pdf.matchAll(/stream\n(x[^]*?)\nendstream/g)) {
    const drawing = inflateSync(Buffer.from(packed, 'latin1')).toString('latin1')
    let color
    for (const [, r, g, b, operator] of drawing.matchAll(/([\d.]+) ([\d.]+) ([\d.]+) rg\b|^(BT|f)$/gm)) {
      if (!operator) color = formatHex({ mode: 'rgb', r: Number(r), g: Number(g), b: Number(b) })
      else if (color) (operator === 'BT' ? text : fills).add(color)
    }
  }
  return { text: [...text], fills: [...fills] }
}
