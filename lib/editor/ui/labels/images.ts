export const IMAGES = {
  'image.light': '{title}',
  'image.dark': '{title}, dark version',
  'image.remove': 'Remove {label}',
}
