import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { ActionsDemo, AlertsDemo, BadgesDemo, DialogDemo } from './_gallery/basics'
import { ChartsDemo, SidebarDemo, TableDemo, TabsDemo } from './_gallery/data'
import { FormDemo } from './_gallery/form'
import { Gallery, type GalleryItem } from './_gallery/gallery'
import { ThemeControlsDemo } from './_gallery/theme-controls'
import { ColorsDemo, ScopesDemo } from './_gallery/tokens'

export const metadata: Metadata = { title: 'Components' }

const ITEMS: GalleryItem[] = [
  { title: 'Buttons', text: 'An action for every weight.', demo: <ActionsDemo /> },
  { title: 'Badges', text: 'Labels and statuses.', demo: <BadgesDemo /> },
  {
    title: 'Forms',
    text: 'Submit a bad address and the browser’s toolbar turns red too.',
    keywords: 'input select textarea checkbox error',
    demo: <FormDemo />,
  },
  { title: 'Alerts', text: 'Information, success, warning and error.', demo: <AlertsDemo /> },
  {
    title: 'Themes',
    text: 'Every look that this brand offers.',
    keywords: 'picker toggle swatches mode',
    demo: <ThemeControlsDemo />,
  },
  {
    title: 'Nested scopes',
    text: 'Tokens and variants follow the nearest scope.',
    keywords: 'theme dark light',
    demo: <ScopesDemo />,
  },
  { title: 'Table', text: 'Rows of data, with a status each.', demo: <TableDemo /> },
  {
    title: 'Charts',
    text: 'Five series, derived from the brand.',
    keywords: 'graph bar',
    demo: <ChartsDemo />,
  },
  { title: 'Tabs', text: 'Panels with progress bars and switches.', demo: <TabsDemo /> },
  { title: 'Sidebar', text: 'Navigation with tokens of its own.', demo: <SidebarDemo /> },
  {
    title: 'Colour tokens',
    text: 'Each fill with the text that goes on it.',
    keywords: 'colors palette',
    demo: <ColorsDemo />,
    wide: true,
  },
  { title: 'Dialog', text: 'A native modal that keeps the theme.', demo: <DialogDemo />, wide: true },
]

export default function ComponentsPage(): ReactNode {
  return (
    <div className="page-width pt-12 pb-24">
      <h1 className="text-4xl font-semibold tracking-tight">Components</h1>
      <p className="mt-3 text-lg text-pretty text-muted-foreground">
        The same markup for every tenant. Colour, corners and type all come from the brand.
      </p>
      <Gallery items={ITEMS} />
    </div>
  )
}
