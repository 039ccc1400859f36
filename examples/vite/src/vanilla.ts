import { createThemeStore } from 'next-tincture/client'
import { themeOptions } from './options.ts'

const store = createThemeStore(themeOptions)
const choices = document.querySelectorAll<HTMLButtonElement>('button[value]')

for (const button of choices) button.addEventListener('click', () => store.set(button.value))
document.querySelector('#clear')!.addEventListener('click', store.clear)

store.subscribe(({ theme, savedTheme, systemTheme, resolvedTheme }) => {
  for (const button of choices) button.ariaPressed = String(button.value === theme)
  document.querySelector('#saved')!.textContent = savedTheme ?? 'nothing'
  document.querySelector('#system')!.textContent = systemTheme ?? ''
  document.querySelector('#resolved')!.textContent = resolvedTheme ?? ''
})
