'use client'

import { type KeyboardEvent, type ReactNode, useId, useState } from 'react'
import { cn } from './cn'

interface TabsProps {
  label: string
  tabs: { label: string; content: ReactNode }[]
  /** With `onSelect`, for a parent that chooses the tab. */
  selected?: number
  onSelect?(index: number): void
  className?: string
  listClassName?: string
  panelClassName?: string
}

export function Tabs({
  label,
  tabs,
  className,
  listClassName,
  panelClassName,
  ...parent
}: TabsProps): ReactNode {
  const id = useId()
  const [ownSelected, setOwnSelected] = useState(0)
  const { selected = ownSelected, onSelect: setSelected = setOwnSelected } = parent

  function move(event: KeyboardEvent): void {
    const target = { ArrowLeft: selected - 1, ArrowRight: selected + 1, Home: 0, End: -1 }[event.key]
    if (target === undefined) return
    event.preventDefault()
    const index = (target + tabs.length) % tabs.length
    setSelected(index)
    document.getElementById(`${id}-tab-${index}`)?.focus()
  }

  return (
    <div className={cn('grid content-start gap-4', className)}>
      <div
        role="tablist"
        aria-label={label}
        onKeyDown={move}
        className={cn('flex w-fit rounded-lg bg-muted p-1', listClassName)}
      >
        {tabs.map((tab, index) => (
          <button
            key={tab.label}
            type="button"
            role="tab"
            id={`${id}-tab-${index}`}
            aria-controls={`${id}-panel-${index}`}
            aria-selected={index === selected}
            tabIndex={index === selected ? 0 : -1}
            onClick={() => setSelected(index)}
            className="h-7 cursor-pointer rounded-md px-3 text-sm font-medium text-muted-foreground aria-selected:bg-background aria-selected:text-foreground aria-selected:shadow-sm forced-colors:aria-selected:underline"
          >
            {tab.label}
          </button>
        ))}
      </div>
      {tabs.map((tab, index) => (
        <div
          key={tab.label}
          role="tabpanel"
          id={`${id}-panel-${index}`}
          aria-labelledby={`${id}-tab-${index}`}
          hidden={index !== selected}
          tabIndex={0}
          className={panelClassName}
        >
          {tab.content}
        </div>
      ))}
    </div>
  )
}
