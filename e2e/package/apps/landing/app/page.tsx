export default function Page() {
  return (
    <main className="bg-zinc-50 font-sans dark:bg-black">
      <h1 className="text-black dark:text-zinc-50">Landing</h1>
      <button className="rounded-full bg-foreground text-background">Start</button>
      <code className="rounded-lg border font-mono">app/page.tsx</code>
      <input aria-label="Search" />
    </main>
  )
}
