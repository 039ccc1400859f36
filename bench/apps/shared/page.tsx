import type { ReactNode } from 'react'
import './page.css'

const CARDS = Array.from({ length: 40 }, (_, index) => index + 1)

/** The page that every app serves. Its layout adds a toggle. */
export default function Page(): ReactNode {
  return (
    <main>
      <h1>Catalogue</h1>
      {CARDS.map((number) => (
        <article key={number}>
          <h2>Product {number}</h2>
          <p>A short description of what it does, and of why someone might want one.</p>
          <a href={`#product-${number}`}>Read more</a>
        </article>
      ))}
    </main>
  )
}
