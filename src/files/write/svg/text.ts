// Words with no paper, in their own space.
import { textColorOf } from '../../../fields/color.js'
import type { Text } from '../../../marks/text.js'
import type { Page } from './markup.js'
import { paperMarkup } from './paper.js'

/** A text mark is laid out as paper that cannot be seen. */
export function textMarkup(text: Text, page: Page): string {
  const textColor = textColorOf(
    { color: text.backdrop ?? text.color, textColor: text.textColor },
    page.background,
  )
  return paperMarkup({ ...text, textColor }, page)
}
