'use client'

import { Anchor, Badge, Button, useMantineColorScheme } from '@mantine/core'

export default function Page() {
  const { setColorScheme } = useMantineColorScheme()
  return (
    <main>
      <Button>New invoice</Button>
      <Button variant="light" onClick={() => setColorScheme('dark')}>
        Dark
      </Button>
      <Badge color="green">Paid</Badge>
      <Anchor href="#all">See all invoices</Anchor>
    </main>
  )
}
