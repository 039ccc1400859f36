import { createElement } from 'react'
import { ImageResponse } from 'next/og'
import { expect, onTestFinished, test, vi } from 'vitest'
import { DRAWABLE, drawableName } from './drawable-name'

test.each([
  ['Škoda', 'Škoda'],
  ['O’Neil', 'O’Neil'],
  ['Straße Øl Łódź', 'Straße Øl Łódź'],
  ['Fern 🌿', 'Fern'],
  ['Ḥarb', 'Harb'],
  ['海 Books', undefined],
])('%s is drawn as %s', (name, drawn) => expect(drawableName(name)).toBe(drawn))

test("Next's own font has every character that counts as drawable", async () => {
  const { fetch } = globalThis
  const asked = []
  vi.stubGlobal('fetch', (url) =>
    String(url).startsWith('data:') ? fetch(url) : Promise.reject(asked.push(String(url))),
  )
  onTestFinished(() => void vi.unstubAllGlobals())
  const all = Array.from({ length: 0x2200 }, (_, code) => String.fromCharCode(code)).filter((one) =>
    DRAWABLE.test(one),
  )
  await new ImageResponse(createElement('p', {}, all.join(' '))).arrayBuffer()
  expect(asked).toEqual([])
})
