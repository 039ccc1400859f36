'use client'

import { type ReactNode, useActionState, useState } from 'react'
import { findTable } from './actions'

export default function Visit(): ReactNode {
  const [answer, action] = useActionState(findTable, '')
  const [name, setName] = useState('')
  return (
    <form action={action}>
      <h1 className="title">Book a table</h1>
      <label className="mt-8 grid max-w-sm gap-2 text-sm font-medium">
        Your name
        <input
          name="name"
          value={name}
          onChange={(event) => setName(event.target.value)}
          className="h-11 rounded-lg border border-input px-3 text-base font-normal"
        />
      </label>
      <div className="mt-6 flex gap-6">
        <button className="button">Find a table</button>
        <button name="evening" className="cursor-pointer font-medium text-link">
          Come tonight
        </button>
      </div>
      <p role="status" className="lead">
        {answer}
      </p>
    </form>
  )
}
