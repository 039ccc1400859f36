import { NextResponse } from 'next/server'
import { expect, test, vi } from 'vitest'
import { site } from '../../testing/site'

test('if Next marks a rewrite in another way, no request is let through', async () => {
  vi.spyOn(console, 'warn').mockReturnValue()
  const rewrite = vi.spyOn(NextResponse, 'rewrite').mockReturnValue(new NextResponse())
  expect(await site().visit('a.example.test')).toBe(500)
  rewrite.mockRestore()
  expect(await site().visit('a.example.test')).toBe('a')
})
