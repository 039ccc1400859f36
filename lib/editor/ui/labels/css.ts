import { CSS_ERRORS } from '../../../brand/custom-css/faults'
import { prefixed } from './logos'

export const CSS = {
  'css.title': 'CSS',
  'css.label': 'Custom CSS',
  'css.text': 'Added to every page of your site, except while it shows this editor.',
  'css.example': 'h1 {\n  color: var(--link);\n}',
  'css.hint':
    'To follow the visitor’s theme, use tokens such as var(--primary), or start a rule with [data-theme=dark].',
  'css.size': '{used} of {limit} KB',
  'css.line': 'Line {line}',
  'css.notInDraft': 'Until this is fixed, the preview and Publish use your last CSS that had no errors.',
  'css.upload': 'Insert an image',
  ...prefixed('error', CSS_ERRORS),
}
