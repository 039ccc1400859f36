import styles from './page.module.css'

export default function Page() {
  return (
    <main>
      <h1 className={styles.title}>Blog</h1>
      <blockquote>A quotation</blockquote>
      <input aria-label="Search" />
    </main>
  )
}
