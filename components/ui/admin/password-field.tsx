'use client'

import { type ComponentProps, type ReactNode, useState } from 'react'
import { TextField } from './text-field'

/** No mail is sent to reset a password, so its owner must be able to see a slip before it locks them out. */
export function PasswordField(props: ComponentProps<typeof TextField>): ReactNode {
  const [isShown, setShown] = useState(false)
  return (
    <div className="relative">
      <TextField
        {...props}
        required
        type={isShown ? 'text' : 'password'}
        autoCapitalize="none"
        spellCheck={false}
      />
      <button
        type="button"
        onClick={() => setShown(!isShown)}
        className="absolute -top-1 right-0 h-6 cursor-pointer rounded-sm px-1 text-xs font-medium text-link hover:underline"
      >
        {isShown ? 'Hide' : 'Show'}
      </button>
    </div>
  )
}
