export { ThemeMessages } from './theme-messages'
