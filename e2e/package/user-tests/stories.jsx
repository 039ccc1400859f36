import { composeStory } from '@storybook/react'
import { render, screen } from '@testing-library/react'
import { ThemeToggle } from 'next-tincture/components'
import preview from './.storybook/preview'

test.each([
  [{}, 'light'],
  [{ globals: { theme: 'dark' } }, 'dark'],
])('a story with %j is %s', (story, theme) => {
  const Story = composeStory(story, { title: 'Toggle', component: ThemeToggle }, preview)
  render(<Story />)
  expect(document.documentElement.dataset.theme).toBe(theme)
  expect(screen.getByRole('button').getAttribute('aria-pressed')).toBe(String(theme === 'dark'))
  expect(document.querySelector('style').textContent).toContain('--primary:#e11d48')
})
