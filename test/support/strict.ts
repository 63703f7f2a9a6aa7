// Runs in strict.html. Whatever its policy blocks is an error of the page, which fails the test.
import 'inkfold/strict-csp'

addEventListener('securitypolicyviolation', ({ effectiveDirective, blockedURI }) =>
  reportError(new Error(`The policy's ${effectiveDirective} blocked ${blockedURI}`)),
)
