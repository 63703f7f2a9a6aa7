export const PAPERS = {
  yellow: '#ffe866',
  orange: '#ffbd70',
  pink: '#ffa6c5',
  purple: '#cdb4ff',
  blue: '#94d8ff',
  green: '#b5e987',
  white: '#fdfdfb',
  charcoal: '#3b3f4a',
}

export const PAPERS_AND_NONE = { ...PAPERS, noPaper: 'transparent' }

export const INKS = {
  black: '#0b0c0f',
  blue: '#2450d8',
  red: '#dc2f3c',
  orange: '#ec7a12',
  green: '#16884c',
  purple: '#8440d6',
  white: '#ffffff',
}

export const HIGHLIGHTS = {
  yellow: '#ffd500',
  orange: '#ff9a2e',
  pink: '#ff6fae',
  purple: '#b18cff',
  blue: '#3dbcff',
  green: '#5fdc5a',
}
