version: "2"
linters:
  default: standard
  enable: [misspell, unconvert, unparam, nilerr, revive]
  settings:
    revive:
      rules:
        - name: exported
          arguments: [disableStutteringCheck, disableChecksOnMethods]
        - name: package-comments
        - name: var-naming
        - name: unreachable-code
  exclusions:
    rules:
      # What symtab deprecates for users is there for the short cut.
      - path: shortcut|symtab/
        text: SA1019
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
