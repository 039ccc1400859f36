import { defineSchema } from './schema'
import { token, type Token } from './token'

const color = (description: string): Token<string> => token.color({ description })

/** shadcn/ui's variables, with status colours, a link colour and fonts. Colours are derived from the brand. */
export const defaultSchema = defineSchema({
  background: token.color({ description: 'The page', opaque: true }),
  foreground: color('Body text'),
  card: color('Raised surfaces'),
  'card-foreground': color('Text on cards'),
  popover: color('Menus and dialogs'),
  'popover-foreground': color('Text in menus and dialogs'),
  primary: color('The main action'),
  'primary-foreground': color('Text on the main action'),
  secondary: color('Lesser actions'),
  'secondary-foreground': color('Text on lesser actions'),
  muted: color('Quiet surfaces'),
  'muted-foreground': color('Captions and hints'),
  accent: color('Hovered and selected items'),
  'accent-foreground': color('Text on hovered and selected items'),
  destructive: color('Errors and dangerous actions'),
  'destructive-foreground': color('Text on destructive'),
  success: color('Good outcomes'),
  'success-foreground': color('Text on success'),
  warning: color('Cautions'),
  'warning-foreground': color('Text on warning'),
  link: color('Brand-coloured text'),
  border: color('Dividers and card edges'),
  input: color('The edge of a form control'),
  ring: color('The focus ring'),
  'chart-1': color('First data series'),
  'chart-2': color('Second data series'),
  'chart-3': color('Third data series'),
  'chart-4': color('Fourth data series'),
  'chart-5': color('Fifth data series'),
  sidebar: color('The sidebar'),
  'sidebar-foreground': color('Sidebar text'),
  'sidebar-primary': color('The main action in the sidebar'),
  'sidebar-primary-foreground': color('Text on the main sidebar action'),
  'sidebar-accent': color('Hovered and selected sidebar items'),
  'sidebar-accent-foreground': color('Text on hovered and selected sidebar items'),
  'sidebar-border': color('Sidebar dividers'),
  'sidebar-ring': color('The focus ring in the sidebar'),
  radius: token.dimension({ default: '0.625rem', description: 'Corner radius' }),
  'font-sans': token.fontFamily({
    default: 'ui-sans-serif, system-ui, sans-serif',
    description: 'Body type',
  }),
  'font-serif': token.fontFamily({ default: 'ui-serif, Georgia, serif', description: 'Serif type' }),
  'font-mono': token.fontFamily({ default: 'ui-monospace, Menlo, Consolas, monospace', description: 'Code' }),
  'font-heading': token.fontFamily({ default: 'var(--font-sans)', description: 'Headings' }),
})

export type DefaultSchema = typeof defaultSchema
