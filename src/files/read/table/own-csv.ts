const START = /^text,color,x,y,width,height(,frame,votes)?\r\n"/

/** Whether `toCsv` wrote this. Its cells are exact: nothing in them is trimmed, changed or taken for binary. */
export function isOwnCsv(text: string): boolean {
  return START.test(text)
}
