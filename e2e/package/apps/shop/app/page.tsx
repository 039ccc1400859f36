export default function Page() {
  return (
    <main>
      <h1>Shop</h1>
      <button className="rounded-lg bg-primary text-primary-foreground">Buy</button>
      <p className="bg-primary/50">Half</p>
      <p className="border bg-muted text-muted-foreground">Terms</p>
      <p className="text-sale">Sale</p>
      <p className="text-sky-800 dark:text-sky-200">Delivery</p>
      <p className="receipt">Receipt</p>
      <input aria-label="Search" />
    </main>
  )
}
