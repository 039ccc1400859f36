import { LOGO_ERRORS, LOGO_NOTES } from '../../model/logos/messages'

export function prefixed<Prefix extends string, Code extends string>(
  prefix: Prefix,
  messages: Record<Code, string>,
): Record<`${Prefix}.${Code}`, string> {
  const entries = Object.entries(messages).map(([code, message]) => [`${prefix}.${code}`, message])
  return Object.fromEntries(entries)
}

export const LOGOS = {
  'logo.light': 'Logo',
  'logo.dark': 'Dark logo',
  'logo.icon': 'Icon',
  'logo.remove.light': 'Remove logo',
  'logo.remove.dark': 'Remove dark logo',
  'logo.remove.icon': 'Remove icon',
  'logo.uploaded': '{label}, as uploaded',
  'logo.choose': 'Drop or choose',
  'logo.uploading': 'Uploading…',
  'logo.colors': 'Colours in the logo',
  'logo.colorsHint': 'Use a colour from it',
  'logo.useColor': 'Use {color}',
  'logo.iconHint.own': 'Shown in browser tabs and on home screens.',
  'logo.iconHint.logo': 'Browser tabs and home screens show your logo, unless you add a square icon.',
  'logo.iconHint.monogram':
    'Your logo is too wide for a browser tab, so your initial shows there until you add a square icon.',
  'logo.plate.light': 'On a plate in light themes',
  'logo.plate.dark': 'On a plate in dark themes',
  'logo.removePlate': 'Remove plate',
  'logo.lost': {
    one: 'Some or all of your logo is hard to see in the {themes} theme.',
    other: 'Some or all of your logo is hard to see in these themes: {themes}.',
  },
  'logo.iconLost': 'Some or all of your icon is hard to see on a home screen.',
  'logo.unchecked':
    'An image of your logo could not be read, so it may be missing or hard to see. Upload it here to have it checked.',
  'logo.makeLight': 'Make a light version',
  'logo.makeDark': 'Make a dark version',
  'logo.addPlate': 'Put it on a plate',
  ...prefixed('logo.note', LOGO_NOTES),
  ...prefixed('error', LOGO_ERRORS),
}
