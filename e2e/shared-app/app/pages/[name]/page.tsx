import { headers } from 'next/headers'
import { notFound, redirect } from 'next/navigation'
import { Suspense } from 'react'
import { Report } from '../../report'
import { BrowserOnly } from './browser-only'

function fail(name) {
  if (name === 'broken') throw new Error('This page fails on purpose.')
  if (name === 'missing') notFound()
  if (name === 'moved') redirect('/pages/other')
}

async function Late({ name }) {
  await new Promise((resolve) => setTimeout(resolve, 100))
  fail(name)
  return <p>late</p>
}

export default async function Page({ params }) {
  const { name } = await params
  if (name === 'locale') Intl.getCanonicalLocales((await headers()).get('accept-language'))
  fail(name)
  return (
    <>
      <Report name={name} />
      {name === 'nonce' && <script nonce={crypto.randomUUID()} />}
      {name === 'browser-only' && <BrowserOnly />}
      {name.startsWith('late-') && (
        <Suspense>
          <Late name={name.slice('late-'.length)} />
        </Suspense>
      )}
    </>
  )
}
